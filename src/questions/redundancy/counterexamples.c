/* Take two programs that differ in one statement, A in the one and B in the other. A stable model
 * of the first is none of the second exactly if it violates B, or if A fires for an atom that has
 * no proof in the second. clingo gets the first program with rules that derive a witness in either
 * case, and must find a witness. For lost models A is the statement as written; for gained ones it
 * is what the deletion leaves.
 *
 * Each deletion is one trial of the search: see models/nearest.h. */
#include "questions/redundancy/counterexamples.h"

#include "base/symbol_order.h"
#include "base/symbol_scan.h"
#include "models/nearest.h"
#include "questions/redundancy/shadow.h"
#include "reduct/compile/denial.h"
#include "syntax/write/term_write.h"

/* The second term of a witness. The third is an atom, or 0. */
typedef enum { WITNESS_VIOLATION, WITNESS_UNPROVED } WitnessKind;

enum { FEWEST_CONFLICTS = CONFLICT_UNIT / 5, CONFLICTS_PER_DELETION = 100 };

typedef struct {
    const CounterexampleSearch *search;
    const Remainder *remainders;
    uint32_t count;
    Arena *arena;
    Compiler compiler;
    Shadows shadows;
    Edits edits;
    Text rules;
} Batch;

static void add_witness(Batch *batch, uint32_t trial, WitnessKind kind, const char *atom,
                        const char *body) {
    const bool could_be_constant = atom != NULL && strchr(atom, '(') == NULL;
    text_format(&batch->rules, WITNESS "(%u,%d,%s%s) :- " TRIAL "(%u); %s.\n", trial, (int)kind,
                atom != NULL ? atom : "0", could_be_constant ? "()" : "", trial, body);
}

static void witness_violations(Batch *batch, uint32_t trial, const Statement *rule) {
    ClauseVec denials = {0};
    if (rule->head.kind != HEAD_AGGREGATE || rule->head.aggregate->bounds.count > 0) {
        denial_compile(&batch->compiler, rule, &denials);
    }
    VEC_EACH (const Clause *const, denial, &denials) {
        ClauseText text = clause_text_new(batch->arena, batch->compiler.program->symbols, *denial);
        const Expr *head = denied_atom(rule, *denial);
        const char *body = clause_text_body(&text, (*denial)->body);
        if (!text.is_undefined) {
            add_witness(batch, trial, WITNESS_VIOLATION,
                        head != NULL ? clause_text_expr(&text, head) : NULL, body);
        }
    }
}

static void witness_unproved_heads(Batch *batch, uint32_t trial, const Statement *rule) {
    ClauseVec clauses = {0};
    compile_derivations(&batch->compiler, rule, &clauses);
    VEC_EACH (const Clause *const, clause, &clauses) {
        ClauseText text = clause_text_new(batch->arena, batch->compiler.program->symbols, *clause);
        const char *body = firing_body(&text);
        if (body != NULL) {
            add_witness(batch, trial, WITNESS_UNPROVED, clause_text_expr(&text, (*clause)->head),
                        string_format(batch->arena, "%s; %s", body, shadow_absence(&text)));
        }
    }
    shadows_want(&batch->shadows, rule);
}

/* A rule with a premise less derives all that the rule does, and implies it unless that premise
 * is in its head. So each direction needs only some of the witnesses. */
static void add_trial(Batch *batch, uint32_t trial) {
    const Remainder *remainder = &batch->remainders[trial];
    const Statement *written = remainder->finding->statement;
    if (batch->search->direction == MODELS_LOST) {
        if (remainder->rest != NULL) {
            witness_violations(batch, trial, remainder->rest);
        } else {
            witness_unproved_heads(batch, trial, written);
        }
        return;
    }
    if (remainder->rest != NULL) {
        witness_unproved_heads(batch, trial, remainder->rest);
    }
    if (remainder->rest == NULL || remainder->is_in_head) {
        witness_violations(batch, trial, written);
    }
}

static void write_guarded(Text *out, const Symbols *symbols, const Statement *rule,
                          const char *guard) {
    const TermWriter writer = {.symbols = symbols};
    head_write(out, &writer, &rule->head);
    text_put(out, rule->body.count > 0 ? " :- " : " :- #true");
    literals_write(out, &writer, rule->body);
    text_format(out, "%s. ", guard);
}

/* The model is of the statement or of what a trial leaves of it, and the shadow is of the other. */
static void rewrite_rule(Batch *batch, const Statement *rule, Ids trials) {
    const Symbols *symbols = batch->compiler.program->symbols;
    const bool gains = batch->search->direction == MODELS_GAINED;
    Text text = text_new(batch->arena), guard = text_new(batch->arena);
    VEC_EACH (const uint32_t, trial, &trials) {
        const Statement *rest = batch->remainders[*trial].rest;
        if (gains || rest == NULL) {
            text_format(&guard, "; not " TRIAL "(%u)", *trial);
        }
        if (gains && rest != NULL) {
            write_guarded(&text, symbols, rest,
                          string_format(batch->arena, "; " TRIAL "(%u)", *trial));
        }
    }
    if (gains && trials.count > 0) {
        write_guarded(&text, symbols, rule, text_string(&guard));
        edits_add(batch->arena, &batch->edits, rule->span, text_string(&text));
    }
    shadows_write(&batch->shadows, rule, gains ? "" : text_string(&guard), &batch->rules);
}

static void rewrite_program(Batch *batch) {
    const Program *program = batch->compiler.program;
    Buckets trials = buckets_new(batch->arena, program->statements.count);
    while (buckets_filling(batch->arena, &trials)) {
        for (uint32_t i = 0; i < batch->count; i++) {
            buckets_add(&trials, batch->remainders[i].finding->statement->index, i);
        }
    }
    VEC_EACH (const Statement, statement, &program->statements) {
        guard_tick(arena_guard(batch->arena));
        if (statement->kind == STATEMENT_RULE) {
            rewrite_rule(batch, statement, buckets_get(&trials, statement->index));
        }
    }
}

static void give_verdict(const Batch *batch, Symbol witness) {
    static const Safety VERDICTS[][2] = {
        [MODELS_LOST] = {[WITNESS_VIOLATION] = SAFETY_FILTERS, [WITNESS_UNPROVED] = SAFETY_NEEDED},
        [MODELS_GAINED] =
            {[WITNESS_VIOLATION] = SAFETY_CONSTRAINS, [WITNESS_UNPROVED] = SAFETY_ADMITS},
    };
    const Symbols *symbols = batch->compiler.program->symbols;
    const Symbol *arguments = symbol_arguments(symbols, witness);
    Finding *finding = batch->remainders[symbol_number_value(symbols, arguments[0])].finding;
    const WitnessKind kind = (WitnessKind)symbol_number_value(symbols, arguments[1]);
    const Symbol atom = symbol_is_atom(symbols, arguments[2]) ? arguments[2] : NO_SYMBOL;
    const bool is_sure = kind == WITNESS_VIOLATION ||
                         shadow_is_exact(&batch->shadows, symbol_signature(symbols, atom));
    if (is_sure && finding->witness == NO_SYMBOL) {
        finding->safety = VERDICTS[batch->search->direction][kind];
        finding->witness = atom;
    } else if (finding->safety == SAFETY_PENDING) {
        finding->safety = SAFETY_UNDECIDED;
    }
}

Status counterexamples_find(const CounterexampleSearch *search, const Remainder *remainders,
                            uint32_t count, SearchEnd *end) {
    Problem whole = *search->problem;
    whole.assumptions.count = 0; /* a deletion must keep every model */
    Arena *arena = arena_new(whole.arena);
    Batch batch = {search,
                   remainders,
                   count,
                   arena,
                   .compiler = compiler_new(arena, whole.program),
                   .rules = text_new(arena)};
    batch.shadows = shadows_new(&batch.compiler, program_dependencies(whole.program));
    for (uint32_t trial = 0; trial < count; trial++) {
        add_trial(&batch, trial);
    }
    rewrite_program(&batch);
    const uint64_t conflicts =
        FEWEST_CONFLICTS + 2 * whole.solver->conflicts + (uint64_t)count * CONFLICTS_PER_DELETION;
    const Target target = {batch.edits, text_slice(&batch.rules), .ignores_objective = true,
                           .trials = count,
                           .most_conflicts = whole.request.effort == EFFORT_FULL ? 0 : conflicts};
    Nearest refuting;
    TRY(nearest_find(&whole, arena, &target, &refuting));
    const Solution solution = refuting.solution;
    VEC_EACH (Model, model, &solution.models) {
        symbols_sort_by_name(whole.program->symbols, model->atoms.items, model->atoms.count);
        VEC_EACH (const Symbol, witness, &model->atoms) {
            give_verdict(&batch, *witness);
        }
    }
    *end = solution.timed_out     ? SEARCH_TIMED_OUT
           : solution.was_refused ? SEARCH_REFUSED
           : solution.exhausted   ? SEARCH_COMPLETE
                                  : SEARCH_CUT;
    arena_free(arena);
    return STATUS_OK;
}
