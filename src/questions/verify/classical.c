#include "questions/verify/classical.h"

#include "base/symbol_write.h"
#include "reduct/compile/clause_write.h"
#include "reduct/compile/denial.h"
#include "reduct/reduct.h"
#include "reduct/schedule.h"

enum { EXCESS_STEPS = WORK_UNIT };

typedef struct {
    Verification *verification;
    const WrittenInterpretation *written;
    Reduct *reduct;
    const Statement *statement; /* as the user wrote it */
    const Origin *origin;       /* NULL while a denial is searched */
} Search;

const char *instance_spelling(World *world, const Clause *clause, Symbol head,
                              const Symbol *bindings) {
    Symbols *symbols = world->program->symbols;
    if (clause == NULL || clause->kind == CLAUSE_EXTERNAL) {
        return string_format(world->arena, "%s.", symbol_spelling(world->arena, symbols, head));
    }
    Clause original = *clause;
    original.statement = &world->program->statements.items[clause->statement->index];
    original.kind =
        clause->kind == CLAUSE_CHOICE && head != NO_SYMBOL ? CLAUSE_CHOICE : CLAUSE_BODY;
    /* A denial's own literals come from the head, which stands before the body. */
    const Literals body = original.statement->body;
    const RuleForm form = {head, BODY_WRITTEN,
                           .begin = body.count > 0 ? body.items[0].span.begin : UINT32_MAX};
    Text text = text_new(world->arena);
    instance_write(&text, &(ClauseWriter){symbols, &original, bindings}, form);
    return text_string(&text);
}

/* What a rule gives its false head. That takes the reduct if it has an aggregate or the program
 * has annotations, and the reduct holds only true heads; the result is then 0. */
static Value excess_of(const Search *search, Symbol head, const Symbol *bindings) {
    Reduct *reduct = search->reduct;
    const Origin *origin = search->origin;
    if (reduct->mutes.clauses.count + reduct->labelling->traces.clauses.count > 0 ||
        origin->statement->mutes_body) {
        return VALUE_ZERO;
    }
    Budget budget = {EXCESS_STEPS};
    const Algebra algebra = {reduct->arena, reduct->causes, &budget};
    Value body = value_one();
    for (uint32_t i = 0; origin->clause != NULL && i < origin->clause->body->conjuncts.count; i++) {
        const Conjunct *conjunct = &origin->clause->body->conjuncts.items[i];
        if (conjunct->kind == CONJUNCT_AGGREGATE) {
            return VALUE_ZERO;
        }
        if (conjunct->kind == CONJUNCT_ATOM) {
            const Value premise = written_line(search->written, bindings[conjunct->slot])->value;
            body = value_multiply(&algebra, body, premise);
        }
    }
    Value label;
    if (!label_is_compound(origin->statement)) {
        label =
            value_of_cause(&algebra, labelling_cause(reduct->labelling, origin, head, bindings));
    } else if (!labelling_value(reduct->labelling, origin, head, bindings, &label)) {
        return VALUE_ZERO;
    }
    const Value excess = value_apply(&algebra, body, label);
    return budget_exhausted(&budget) ? VALUE_ZERO : excess;
}

/* `head` is NO_SYMBOL for a denial. */
static void examine(const Search *search, const Clause *clause, Symbol head,
                    const Symbol *bindings) {
    if (atoms_hold(search->reduct->atoms, head)) {
        return;
    }
    verification_add(
        search->verification,
        (Failure){.kind = head != NO_SYMBOL ? FAILURE_RULE : FAILURE_CONSTRAINT,
                  .atom = head,
                  .span = search->statement->span,
                  .instance =
                      instance_spelling(search->verification->world, clause, head, bindings),
                  .excess = search->origin != NULL ? excess_of(search, head, bindings) : VALUE_ZERO,
                  .bound = {.atom = head, .complete = true}});
}

static void search_clause(const Search *search, const Clause *clause) {
    const Reduct *reduct = search->reduct;
    Symbol *bindings = ARENA_ARRAY(reduct->arena, Symbol, clause->slot_names.count);
    Time first;
    Time last;
    rules_lifetime(reduct->rules, clause, &first, &last);
    for (Time step = first; step <= last && !search->verification->has_more_failures; step++) {
        rules_enter_step(reduct->rules, clause, step, bindings);
        Match match = match_begin(reduct->matcher, clause->body, bindings);
        while (match_next(&match)) {
            examine(search, clause, clause->head != NULL ? bindings[clause->head_slot] : NO_SYMBOL,
                    bindings);
            if (search->verification->has_more_failures) {
                match_stop(&match);
                break;
            }
        }
    }
}

static void search_rules(Search *search) {
    VEC_EACH (const Origin, origin, &search->reduct->rules->origins) {
        search->statement = origin->statement;
        search->origin = origin;
        if (origin->statement->kind != STATEMENT_RULE || search->verification->has_more_failures ||
            !statement_derives_one_atom(origin->statement)) {
            continue;
        }
        if (origin->clause == NULL) {
            examine(search, NULL, origin->atom, NULL);
        } else {
            search_clause(search, origin->clause);
        }
    }
}

static void search_denials(Search *search) {
    const Program *program = search->reduct->program;
    search->origin = NULL;
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind != STATEMENT_RULE || statement_derives_one_atom(statement) ||
            statement_phase(program, statement) == PHASE_NEVER) {
            continue;
        }
        ClauseVec clauses = {0};
        denial_compile(&search->reduct->rules->compiler, statement, &clauses);
        search->statement = statement;
        VEC_EACH (const Clause *const, clause, &clauses) {
            search_clause(search, *clause);
        }
    }
}

static void search_clashes(const Search *search) {
    const Symbols *symbols = search->reduct->symbols;
    VEC_EACH (const Symbol, atom, &search->written->true_atoms.atoms) {
        Signature opposite = symbol_signature(symbols, *atom);
        opposite.negative = true;
        const Symbol negation =
            symbol_find_function(symbols, opposite, symbol_arguments(symbols, *atom));
        if (negation != *atom && atoms_hold(search->reduct->atoms, negation)) {
            const Span span = written_line(search->written, negation)->span;
            verification_add(search->verification,
                             (Failure){.kind = FAILURE_CLASH, .atom = *atom, .span = span});
        }
    }
}

Status find_violations(Verification *verification, const WrittenInterpretation *written) {
    Search search = {verification, written, verification->world->reduct, NULL, NULL};
    search_rules(&search);
    search_clashes(&search);
    search_denials(&search);
    return STATUS_OK;
}
