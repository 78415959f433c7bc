/* A statement that an erasure touches is written again, clause by clause, with guards in its body.
 * The elements of a choice have labels of their own, so each becomes a rule, and its bounds become
 * a constraint. Other statements reach clingo as they are. */
#include "questions/what_if/erased_rules.h"

#include "base/symbol_write.h"
#include "questions/what_if/guards.h"
#include "reduct/compile/denial.h"

typedef struct {
    Guards *guards;
    const Statement *statement;
    Text text;
    bool is_touched;
} Rewriting;

/* The end of an #external, with its truth value, which the syntax tree lacks. */
static const char *ending_of(const Rewriting *rewriting) {
    const Statement *statement = rewriting->statement;
    if (statement->kind != STATEMENT_EXTERNAL) {
        return ".";
    }
    Text whole = text_new(rewriting->text.arena);
    plain_write_span(&whole, rewriting->guards->compiler.program->sources, statement->span);
    return strrchr(text_string(&whole), '.');
}

static const char *head_of(ClauseText *text) {
    const Clause *clause = text->clause;
    if (clause->head != NULL) {
        const char *atom = clause_text_expr(text, clause->head);
        return clause->kind == CLAUSE_EXTERNAL ? string_format(text->arena, "#external %s :", atom)
               : clause->kind == CLAUSE_CHOICE ? string_format(text->arena, "{ %s } :-", atom)
                                               : string_format(text->arena, "%s :-", atom);
    }
    Text head = text_new(text->arena);
    if (clause->statement->head.kind != HEAD_NONE) {
        clause_write_head(&head, &text->writer);
    }
    text_put(&head, " :-");
    return text_string(&head);
}

static void write_clause(Rewriting *rewriting, const Clause *clause, bool is_guarded) {
    Guards *guards = rewriting->guards;
    Arena *arena = rewriting->text.arena;
    ClauseText text = clause_text_new(arena, guards->compiler.program->symbols, clause);
    const char *head = head_of(&text);
    const char *body = clause_text_body(&text, clause->body);
    const bool is_undefined = text.is_undefined;
    const char *traces = guard_of_traces(guards, &text);
    StringVec alternatives = {0};
    if (is_guarded) {
        guards_of_label(guards, &text, &alternatives);
    } else {
        VEC_PUSH(arena, &alternatives, "");
    }
    bool is_unguarded = false;
    VEC_EACH (const char *const, guard, &alternatives) {
        if (!is_undefined && !is_unguarded) {
            text_format(&rewriting->text, "%s %s%s%s%s ", head, body, *guard, traces,
                        ending_of(rewriting));
        }
        is_unguarded |= **guard == '\0';
    }
    rewriting->is_touched |= !is_unguarded || *traces != '\0';
}

static void write_clauses(Rewriting *rewriting, const ClauseVec *clauses) {
    VEC_EACH (const Clause *const, clause, clauses) {
        write_clause(rewriting, *clause, true);
    }
}

/* Bounds go with their instance, but stay if a generated label names only one element of it. */
static void write_bounds(Rewriting *rewriting, const ClauseVec *choices) {
    const Statement *statement = rewriting->statement;
    ClauseVec denials = {0};
    if (statement->head.aggregate->bounds.count > 0) {
        denial_compile(&rewriting->guards->compiler, statement, &denials);
    }
    VEC_EACH (const Clause *const, denial, &denials) {
        write_clause(
            rewriting, *denial,
            !labelling_generates(rewriting->guards->labelling, statement) || choices->count == 0 ||
                choices->items[0]->name_arguments.count == (*denial)->name_arguments.count);
    }
}

/* It could still be satisfied by the atom that it may not give, which no rule of clingo says. */
static Status require_whole_disjunction(const Rewriting *rewriting, const ClauseVec *disjuncts) {
    Guards *guards = rewriting->guards;
    Rewriting trial = {guards, rewriting->statement, text_new(rewriting->text.arena), false};
    VEC_EACH (const Clause *const, clause, disjuncts) {
        write_clause(&trial, *clause, labelling_generates(guards->labelling, trial.statement));
    }
    if (!trial.is_touched) {
        return STATUS_OK;
    }
    return FAIL(guards->diagnostics, STATUS_BAD_INPUT,
                sources_locate(guards->compiler.program->sources, trial.statement->span),
                "--without cannot take a single atom out of this disjunction; name the whole rule");
}

static Status rewrite_clauses(Rewriting *rewriting) {
    Compiler *compiler = &rewriting->guards->compiler;
    const Statement *statement = rewriting->statement;
    ClauseVec clauses = {0};
    compile_derivations(compiler, statement, &clauses);
    if (statement_derives_one_atom(statement) || statement->head.kind == HEAD_AGGREGATE) {
        write_clauses(rewriting, &clauses);
        if (statement->head.kind == HEAD_AGGREGATE) {
            write_bounds(rewriting, &clauses);
        }
        return STATUS_OK;
    }
    TRY(require_whole_disjunction(rewriting, &clauses));
    if (clauses.count == 0 || !labelling_generates(rewriting->guards->labelling, statement)) {
        clauses.count = 0;
        compile_body(compiler, statement, &clauses);
        write_clauses(rewriting, &clauses);
    }
    return STATUS_OK;
}

/* The generated name of the whole statement, where it has one; else NO_LABEL. */
static Label name_of_whole(const Guards *guards, const Statement *statement) {
    Symbols *symbols = guards->compiler.program->symbols;
    LabelNames *names = guards->labelling->names;
    if (statement->number > 0) {
        return symbol_function(symbols, (Signature){.name = label_name_of_rule(names, statement)},
                               NULL);
    }
    const Term *atom = statement->head.literal->atom;
    const bool is_one_atom = statement_is_fact(statement) && atom->kind == TERM_SYMBOL &&
                             statement->part->parameter_count == 0;
    const Symbol fact =
        is_one_atom ? constants_in_arguments(guards->compiler.constants, atom->symbol) : NO_SYMBOL;
    return fact != NO_SYMBOL ? label_of_fact(names, fact) : NO_LABEL;
}

static Status rewrite(Guards *guards, const Statement *statement, Edits *edits) {
    const bool is_generated = labelling_generates(guards->labelling, statement);
    const Label whole = is_generated ? name_of_whole(guards, statement) : NO_LABEL;
    if (guards_erase(guards, whole)) {
        edits_add(guards->compiler.arena, edits, statement->span, "");
        return STATUS_OK;
    }
    /* Most of a large program is facts that are settled by now. */
    const bool is_settled =
        is_generated ? whole != NO_LABEL && statement->number == 0 : statement->label == NULL;
    if (is_settled && guards->traces.count == 0) {
        return STATUS_OK;
    }
    Rewriting rewriting = {guards, statement, text_new(guards->compiler.arena), false};
    TRY(rewrite_clauses(&rewriting));
    if (rewriting.is_touched) {
        edits_add(guards->compiler.arena, edits, statement->span, text_string(&rewriting.text));
    }
    return guards->status;
}

static Status require_all_met(const Guards *guards) {
    for (uint32_t i = 0; i < guards->erasure->labels.count; i++) {
        const ErasedLabel *erased = &guards->erasure->labels.items[i];
        if (!guards->is_met[i]) {
            return FAIL(guards->diagnostics, STATUS_BAD_INPUT, erased->place,
                        "no ground rule has the label %s\nTo see the labels, run `causaldbg "
                        "reduct` on the same program.",
                        symbol_spelling(guards->compiler.arena, guards->compiler.program->symbols,
                                        erased->label));
        }
    }
    return STATUS_OK;
}

Status erase_rules(const Problem *problem, const ErasedLabels *erasure, Labelling *labelling,
                   Edits *edits) {
    const Program *program = problem->program;
    Guards guards = guards_new(problem, erasure, labelling);
    TRY(guards.status);
    for (uint32_t i = 0; erasure->labels.count > 0 && i < erasure->statement_count; i++) {
        const Statement *statement = &program->statements.items[i];
        guard_tick(arena_guard(problem->arena));
        if (statement->kind == STATEMENT_RULE || statement->kind == STATEMENT_EXTERNAL) {
            TRY(rewrite(&guards, statement, edits));
        }
    }
    return require_all_met(&guards);
}
