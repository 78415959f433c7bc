#include "questions/what_if/additions.h"

#include "base/symbol_write.h"
#include "reduct/compile/compile.h"
#include "syntax/load/edited.h"
#include "syntax/occurrences.h"
#include "syntax/walk.h"

typedef struct {
    const Problem *problem;
    Symbols *symbols;
    SignatureVec stepwise; /* the predicates that the steps define */
    Signature query;
    Name parameter;

    /* Of the statement at hand. */
    Uses uses;
    bool has_parameter, reads_steps, reads_query;
    const Predicate *known_head; /* one that the program mentions */

    Edits placement;
} StepSurvey;

typedef struct {
    const Statement *items;
    uint32_t count;
} Statements;

static void note_stepwise(StepSurvey *survey) {
    VEC_EACH (const PredicateUse, use, &survey->uses.list) {
        const Signature predicate =
            survey->uses.program->predicates.items[use->predicate].signature;
        if (use->kind == USE_HEAD && !signatures_contain(&survey->stepwise, predicate)) {
            VEC_PUSH(survey->problem->arena, &survey->stepwise, predicate);
        }
    }
}

static StepSurvey survey_program(const Problem *problem) {
    const Program *program = problem->program;
    StepSurvey survey = {problem, program->symbols, .query = incmode_query(program->symbols),
                         .parameter = program->is_incremental
                                          ? symbol_string(program->symbols, slice_of("t"))
                                          : NO_SYMBOL,
                         .uses = {problem->arena, .program = program}};
    VEC_PUSH(problem->arena, &survey.stepwise, survey.query);
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement_phase(program, statement) > PHASE_BASE) {
            survey.parameter = program->is_incremental ? statement->part->parameters[0] : NO_SYMBOL;
            find_uses(&survey.uses, statement);
            note_stepwise(&survey);
        }
    }
    return survey;
}

static bool holds_constant(const Symbols *symbols, Symbol symbol, Name name) {
    if (symbol_kind(symbols, symbol) != KIND_FUNCTION) {
        return false;
    }
    const Signature signature = symbol_signature(symbols, symbol);
    bool holds = signature.arity == 0 && signature.name == name;
    for (uint32_t i = 0; !holds && i < signature.arity; i++) {
        holds = holds_constant(symbols, symbol_arguments(symbols, symbol)[i], name);
    }
    return holds;
}

static void survey_statement(StepSurvey *survey, const Statement *statement) {
    survey->has_parameter = survey->reads_steps = survey->reads_query = false;
    survey->known_head = NULL;
    const OccurrenceVec leaves =
        all_leaves(survey->problem->arena, statement->head, statement->body);
    VEC_EACH (const Occurrence, each, &leaves) {
        survey->has_parameter |=
            each->term->kind == TERM_SYMBOL &&
            holds_constant(survey->symbols, each->term->symbol, survey->parameter);
    }
    find_uses(&survey->uses, statement);
    VEC_EACH (const PredicateUse, use, &survey->uses.list) {
        const Signature predicate =
            survey->uses.program->predicates.items[use->predicate].signature;
        if (use->kind != USE_HEAD) {
            survey->reads_steps |= signatures_contain(&survey->stepwise, predicate);
            survey->reads_query |= signature_equal(predicate, survey->query);
        } else if (survey->known_head == NULL) {
            survey->known_head = program_predicate(survey->problem->program, predicate);
        }
    }
}

/* What an added rule derives from the steps is defined no sooner than they are. */
static void survey_additions(StepSurvey *survey, const Program *program, Statements added) {
    survey->uses.program = program;
    for (uint32_t known = 0; known < survey->stepwise.count;) {
        known = survey->stepwise.count;
        VEC_EACH (const Statement, statement, &added) {
            survey_statement(survey, statement);
            if (survey->has_parameter || survey->reads_steps) {
                note_stepwise(survey);
            }
        }
    }
}

static void insert_at(StepSurvey *survey, uint32_t offset, const char *before, const char *text) {
    Arena *arena = survey->problem->arena;
    edits_add(arena, &survey->placement, (Span){offset, offset},
              string_format(arena, "%s%s", before, text));
}

static void add_condition(StepSurvey *survey, const Statement *statement, const char *condition) {
    if (statement->body.count > 0) {
        insert_at(survey, VEC_LAST(&statement->body).span.end, "; ", condition);
    } else if (statement->kind == STATEMENT_RULE) {
        insert_at(survey, statement->span.end - 1, " :- ", condition);
    } else {
        VEC_EACH (const Element, element, &statement->head.tuples) {
            insert_at(survey, element->span.end, element->condition.count > 0 ? ", " : " : ",
                      condition);
        }
    }
}

static Status refuse(const StepSurvey *survey, const Program *added, const Statement *statement) {
    Arena *arena = survey->problem->arena;
    const char *advice = survey->parameter == NO_SYMBOL
                             ? "starting it with a #program line"
                             : string_format(arena, "adding a condition such as `%s = 1`",
                                             symbol_text(survey->symbols, survey->parameter).bytes);
    return FAIL(survey->problem->diagnostics, STATUS_BAD_INPUT,
                sources_locate(added->sources, statement->span),
                "this rule reads what the steps define and gives %s, so it belongs to some step\n"
                "Say which, by %s.",
                signature_spelling(arena, survey->symbols, survey->known_head->signature), advice);
}

static void note_once(Arena *arena, StringVec *notes, const char *note) {
    VEC_EACH (const char *const, earlier, notes) {
        if (strcmp(*earlier, note) == 0) {
            return;
        }
    }
    VEC_PUSH(arena, notes, note);
}

/* `start` is the end of the statement before, so that a label stays with its rule. */
static Status place(StepSurvey *survey, const Program *added, const Statement *statement,
                    uint32_t start, StringVec *notes) {
    Arena *arena = survey->problem->arena;
    const char *parameter = survey->parameter != NO_SYMBOL
                                ? symbol_text(survey->symbols, survey->parameter).bytes
                                : NULL;
    const uint32_t horizon = survey->problem->calls - 1;
    survey_statement(survey, statement);
    if (!survey->reads_steps && !survey->has_parameter) {
        return STATUS_OK;
    }
    if (!survey->has_parameter && survey->known_head != NULL) {
        return refuse(survey, added, statement);
    }
    const char *part =
        parameter == NULL
            ? LAST_PART
            : string_format(arena, "%s(%s)",
                            survey->has_parameter && !survey->reads_query ? "step" : "check",
                            parameter);
    insert_at(survey, start, "#program ", string_format(arena, "%s. ", part));
    if (parameter == NULL) {
        note_once(arena, notes,
                  "An added rule that reads what the parts define is grounded after them.");
    } else if (survey->has_parameter) {
        note_once(
            arena, notes,
            string_format(arena, "An added rule with %s joins the part %s.", parameter, part));
    } else {
        add_condition(survey, statement, string_format(arena, "%s = %u", parameter, horizon));
        note_once(
            arena, notes,
            string_format(
                arena,
                "An added rule that reads what the steps define is grounded at the horizon %u.",
                horizon));
    }
    insert_at(survey, statement->span.end, " ", "#program base.");
    return STATUS_OK;
}

/* `*program` has the added rules in the part `base`, and is loaded again with each in its own. */
static Status place_among_steps(const Problem *problem, StringVec *notes, const Program **program) {
    const Sources *sources = (*program)->sources;
    const uint32_t known = problem->program->statements.count;
    const Statements added = {(*program)->statements.items + known,
                              (*program)->statements.count - known};
    VEC_EACH (const Statement, statement, &added) {
        if (slice_starts_with(sources_text(sources, statement->span), "#program") ||
            strcmp(sources_file_of(sources, statement->span)->name, ADDITION_FILE) != 0) {
            return STATUS_OK;
        }
    }
    StepSurvey survey = survey_program(problem);
    survey_additions(&survey, *program, added);
    uint32_t end = 0;
    VEC_EACH (const Statement, statement, &added) {
        const uint32_t begin = sources_file_of(sources, statement->span)->begin;
        TRY(place(&survey, *program, statement, end > begin ? end : begin, notes));
        end = statement->span.end;
    }
    const Diagnostics silent = {.arena = problem->arena};
    return program_edited(problem->arena, *program,
                          ARENA_COPY(problem->arena, &survey.placement, 1),
                          ARENA_COPY(problem->arena, &silent, 1), program);
}

typedef struct {
    Diagnostics *next;
    bool is_passing; /* the latest message that was not a note */
} Filter;

static void filter_warnings(void *receiver, const Diagnostic *diagnostic) {
    Filter *filter = receiver;
    const char *file = diagnostic->location.file;
    const bool is_new = diagnostic->severity == SEVERITY_ERROR ||
                        (file != NULL && strcmp(file, ADDITION_FILE) == 0);
    filter->is_passing = is_new || (diagnostic->severity == SEVERITY_NOTE && filter->is_passing);
    if (filter->is_passing) {
        diagnose(filter->next, diagnostic->severity, diagnostic->location, "%s",
                 diagnostic->message);
    }
}

static const char *with_final_dot(Arena *arena, const char *rule) {
    size_t length = strlen(rule);
    while (length > 0 && strchr(" \t\r\n", rule[length - 1]) != NULL) {
        length--;
    }
    const bool is_ended = length == 0 || strchr(".]", rule[length - 1]) != NULL ||
                          strchr(rule, '%') != NULL; /* which may start a comment */
    return is_ended ? rule : string_format(arena, "%s.", rule);
}

Status problem_with_rules(const Problem *problem, const StringVec *rules, StringVec *notes,
                          Problem **extended) {
    Arena *arena = problem->arena;
    Edits *additions = ARENA_NEW(arena, Edits);
    VEC_EACH (const char *const, rule, rules) {
        edits_add(arena, additions, (Span){0}, with_final_dot(arena, *rule));
    }
    Diagnostics *filtered =
        ARENA_MAKE(arena, Diagnostics, arena, filter_warnings,
                   .receiver = ARENA_MAKE(arena, Filter, .next = problem->diagnostics));
    const Program *program;
    TRY(program_edited(arena, problem->program, additions, filtered, &program));
    if (problem->program->is_incremental || program_has_parts(program)) {
        TRY(place_among_steps(problem, notes, &program));
    }
    TRY(problem_new(arena, filtered, program, NULL, &problem->request, extended));
    (*extended)->calls = problem->calls;
    (*extended)->is_held = problem->is_held;
    return STATUS_OK;
}
