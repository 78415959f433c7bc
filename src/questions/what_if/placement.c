#include "questions/what_if/placement.h"

#include "base/symbol_write.h"
#include "reduct/compile/compile.h"
#include "syntax/walk.h"

typedef struct {
    const Problem *problem;
    Symbols *symbols;
    SignatureVec stepwise; /* the predicates that the steps define */
    Signature query;
    Name parameter;

    /* Of the statement at hand. */
    bool has_parameter, reads_steps, reads_query;
    const Predicate *known_head; /* one that the program mentions */
} StepSurvey;

static void note_stepwise(void *context, Signature predicate, AtomUse use) {
    StepSurvey *survey = context;
    if (use == USE_HEAD && !signatures_contain(&survey->stepwise, predicate)) {
        VEC_PUSH(survey->problem->arena, &survey->stepwise, predicate);
    }
}

static StepSurvey survey_program(const Problem *problem) {
    const Program *program = problem->program;
    StepSurvey survey = {problem, program->symbols,
                         .query = {symbol_string(program->symbols, slice_of("query")), .arity = 1},
                         .parameter = program->is_incremental
                                          ? symbol_string(program->symbols, slice_of("t"))
                                          : NO_SYMBOL};
    const Walker walker = {.on_atom = note_stepwise, program->symbols, &survey};
    note_stepwise(&survey, survey.query, USE_HEAD);
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement_phase(program, statement) > PHASE_BASE) {
            survey.parameter = program->is_incremental ? statement->part->parameters[0] : NO_SYMBOL;
            walk_statement(&walker, statement);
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

static void note_term(void *context, const Term *term, bool is_local) {
    (void)is_local;
    StepSurvey *survey = context;
    survey->has_parameter |= term->kind == TERM_SYMBOL &&
                             holds_constant(survey->symbols, term->symbol, survey->parameter);
}

static void note_atom(void *context, Signature predicate, AtomUse use) {
    StepSurvey *survey = context;
    if (use != USE_HEAD) {
        survey->reads_steps |= signatures_contain(&survey->stepwise, predicate);
        survey->reads_query |= signature_equal(predicate, survey->query);
    } else if (survey->known_head == NULL) {
        survey->known_head = program_predicate(survey->problem->program, predicate);
    }
}

static void survey_statement(StepSurvey *survey, const Statement *statement) {
    const Walker walker = {note_term, note_atom, survey->symbols, survey};
    survey->has_parameter = survey->reads_steps = survey->reads_query = false;
    survey->known_head = NULL;
    walk_statement(&walker, statement);
    for (uint32_t i = 0; statement->head.kind == HEAD_NONE && i < statement->head.tuples.count;
         i++) {
        walk_element(&walker, &statement->head.tuples.items[i]);
    }
}

/* What an added rule derives from the steps is defined no sooner than they are. */
static void survey_additions(StepSurvey *survey, const Program *added) {
    const Walker walker = {.on_atom = note_stepwise, survey->symbols, survey};
    for (uint32_t known = 0; known < survey->stepwise.count;) {
        known = survey->stepwise.count;
        VEC_EACH (const Statement, statement, &added->statements) {
            survey_statement(survey, statement);
            if (survey->has_parameter || survey->reads_steps) {
                walk_statement(&walker, statement);
            }
        }
    }
}

/* The text, copied from left to right with insertions. */
typedef struct {
    const SourceFile *file;
    uint32_t at;
    Text text;
} Splicer;

static void insert_at(Splicer *splicer, uint32_t offset, const char *insertion) {
    text_append(&splicer->text, source_file_text(splicer->file, (Span){splicer->at, offset}));
    text_put(&splicer->text, insertion);
    splicer->at = offset;
}

static void add_condition(Splicer *splicer, const Statement *statement, const char *condition) {
    const Literals body = statement->body;
    if (body.count > 0) {
        insert_at(splicer, body.items[body.count - 1].span.end, "; ");
        text_put(&splicer->text, condition);
    } else if (statement->kind == STATEMENT_RULE) {
        insert_at(splicer, statement->span.end - 1, " :- ");
        text_put(&splicer->text, condition);
    } else {
        for (uint32_t i = 0; i < statement->head.tuples.count; i++) {
            const Element *element = &statement->head.tuples.items[i];
            insert_at(splicer, element->span.end, element->condition.count > 0 ? ", " : " : ");
            text_put(&splicer->text, condition);
        }
    }
}

static Status refuse(const StepSurvey *survey, const Program *added, const Statement *statement) {
    Arena *arena = survey->problem->arena;
    const char *advice = survey->parameter == NO_SYMBOL
                             ? "starting it with a #program line"
                             : string_format(arena, "adding a condition such as `%s = 1`",
                                             symbol_text(survey->symbols, survey->parameter).bytes);
    Text head = text_new(arena);
    signature_write(&head, survey->symbols, survey->known_head->signature);
    return FAIL(survey->problem->diagnostics, STATUS_BAD_INPUT,
                sources_locate(added->sources, statement->span),
                "this rule reads what the steps define and gives %s, so it belongs to some step\n"
                "Say which, by %s.",
                text_string(&head), advice);
}

static void note_once(Arena *arena, StringVec *notes, const char *note) {
    VEC_EACH (const char *const, earlier, notes) {
        if (strcmp(*earlier, note) == 0) {
            return;
        }
    }
    VEC_PUSH(arena, notes, note);
}

/* The splicer stands at the end of the statement before, so a label stays with its rule. */
static Status place(StepSurvey *survey, const Program *added, const Statement *statement,
                    Splicer *splicer, StringVec *notes) {
    Arena *arena = survey->problem->arena;
    const char *parameter = survey->parameter != NO_SYMBOL
                                ? symbol_text(survey->symbols, survey->parameter).bytes
                                : NULL;
    const uint32_t horizon = survey->problem->calls - 1;
    survey_statement(survey, statement);
    if (survey->reads_steps && !survey->has_parameter && survey->known_head != NULL) {
        return refuse(survey, added, statement);
    }
    if (survey->reads_steps && parameter == NULL) {
        text_put(&splicer->text, "#program " LAST_PART ". ");
        note_once(arena, notes,
                  "An added rule that reads what the parts define is grounded after them.");
    } else if (survey->has_parameter) {
        const char *part = survey->reads_query ? "check" : "step";
        text_format(&splicer->text, "#program %s(%s). ", part, parameter);
        note_once(arena, notes,
                  string_format(arena, "An added rule with %s joins the part %s(%s).", parameter,
                                part, parameter));
    } else if (survey->reads_steps) {
        text_format(&splicer->text, "#program check(%s). ", parameter);
        add_condition(splicer, statement, string_format(arena, "%s = %u", parameter, horizon));
        note_once(
            arena, notes,
            string_format(
                arena,
                "An added rule that reads what the steps define is grounded at the horizon %u.",
                horizon));
    }
    insert_at(splicer, statement->span.end,
              survey->has_parameter || survey->reads_steps ? " #program base." : "");
    return STATUS_OK;
}

static bool names_parts(const Program *added) {
    VEC_EACH (const Statement, statement, &added->statements) {
        if (slice_starts_with(sources_text(added->sources, statement->span), "#program")) {
            return true;
        }
    }
    return false;
}

Status place_among_steps(const Problem *problem, ProgramInput *inputs, uint32_t count,
                         StringVec *notes) {
    Arena *arena = problem->arena;
    const ProgramRequest request = {inputs, count,
                                    .clingo_syntax = problem->request.program.clingo_syntax};
    /* Faults in the texts are reported when they are loaded with the program. */
    Diagnostics silent = {.arena = arena};
    const Program *added;
    if (program_load(arena, problem->program->symbols, &silent, &request, &added) != STATUS_OK ||
        names_parts(added) || sources_count(added->sources) > count) {
        return STATUS_OK;
    }
    StepSurvey survey = survey_program(problem);
    survey_additions(&survey, added);
    for (uint32_t i = 0; i < count; i++) {
        const SourceFile *file = sources_file(added->sources, i);
        Splicer splicer = {file, file->begin, text_new(arena)};
        VEC_EACH (const Statement, statement, &added->statements) {
            if (sources_file_of(added->sources, statement->span) == file) {
                TRY(place(&survey, added, statement, &splicer, notes));
            }
        }
        insert_at(&splicer, source_file_span(file).end, "");
        inputs[i].text = text_string(&splicer.text);
    }
    return STATUS_OK;
}
