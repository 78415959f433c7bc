#include "argument/deductions.h"

#include "argument/check.h"
#include "ground/truth.h"

/* Of the instances of one statement that a search cites, how many have their background listed. */
enum { MOST_INSPECTED = 64 };

/* No argument can follow a theory, so its few constraints are given with their values instead. */
enum { MOST_SPELLED_OUT = 8 };

typedef struct {
    Arena *scratch;
    Deductions *deductions;
    const Ground *ground;
    const char *pattern;
    Knowledge knowledge; /* the premises of the deduction in hand, and its conclusion */
    /* For each supposition, by its place in `scopes`: what stands directly within it. */
    Table scope_of;
    VEC(IdVec) scopes;
} Writer;

const char *deduction_kind_name(DeductionKind kind) {
    static const char *const NAMES[] = {
        [DEDUCTION_RULE] = "rule",       [DEDUCTION_ASSUMPTION] = "assumption",
        [DEDUCTION_SUPPORT] = "support", [DEDUCTION_CYCLE] = "cycle",
        [DEDUCTION_SUPPOSE] = "suppose", [DEDUCTION_REFUTED] = "refuted",
        [DEDUCTION_SEARCH] = "search",   [DEDUCTION_COUNT] = "count",
    };
    return NAMES[kind];
}

static void cite(const Writer *writer, Deduction *deduction, InstanceId instance, Symbol head,
                 bool is_used) {
    const Deductions *deductions = writer->deductions;
    const Schema *schema = ground_schema(writer->ground, instance);
    const Citation citation = cite_instance(deductions->arena, deductions->background->program,
                                            writer->ground, instance, head);
    VEC_PUSH(deductions->arena, &deduction->cited,
             (Cited){citation, schema->statement, schema, instance, 1, is_used});
    if (is_used) {
        background_of_instance(deductions->background, instance, &writer->knowledge,
                               &deduction->givens);
    }
}

static void cite_statements(const Deductions *deductions, Deduction *deduction, Symbol atom) {
    StatementVec statements = {0};
    background_statements_for(deductions->background, atom, deductions->arena, &statements);
    VEC_EACH (const Statement *const, statement, &statements) {
        const Citation citation =
            cite_statement(deductions->arena, deductions->background->program, *statement);
        VEC_PUSH(deductions->arena, &deduction->cited,
                 (Cited){citation, *statement, NULL, NO_ID, 0, false});
    }
}

static void describe_rule(const Writer *writer, Deduction *deduction, const AspifRule *rule) {
    const Ids heads = aspif_heads(&writer->ground->aspif, rule);
    cite(writer, deduction, rule->instance,
         heads.count == 1 ? ground_symbol(writer->ground, heads.items[0]) : NO_SYMBOL, true);
    if (ground_schema(writer->ground, rule->instance)->kind == SCHEMA_ASSUMPTION) {
        deduction->kind = DEDUCTION_ASSUMPTION;
    }
}

static void describe_external(const Writer *writer, Deduction *deduction, AtomId external) {
    cite_statements(writer->deductions, deduction, ground_symbol(writer->ground, external));
    VEC_EACH (const Cited, cited, &deduction->cited) {
        if (cited->statement->kind == STATEMENT_EXTERNAL && !cited->statement->starts_false) {
            deduction->cited.items[0] = *cited;
        }
    }
    deduction->cited.count = deduction->cited.count > 0;
}

static void describe_support(const Writer *writer, Deduction *deduction, Ids atoms) {
    const Ground *ground = writer->ground;
    const Deductions *deductions = writer->deductions;
    /* Read backwards, it concludes what the one rule that is left needs. */
    const bool is_backwards = !deduction_is_contradiction(deduction) &&
                              deduction->atom != ground_symbol(ground, atoms.items[0]);
    VEC_EACH (const AtomId, atom, &atoms) {
        const Symbol symbol = ground_symbol(ground, *atom);
        const Ids rules = buckets_get(&ground->rules_of, *atom);
        const uint32_t before = deduction->cited.count;
        VEC_PUSH(deductions->arena, &deduction->about, symbol);
        VEC_EACH (const RuleId, id, &rules) {
            const AspifRule *rule = ground_rule(ground, *id);
            if (rule->instance != NO_ID) {
                cite(writer, deduction, rule->instance, symbol,
                     is_backwards && body_truth(&writer->knowledge, rule->body) != TRUTH_FALSE);
            }
        }
        if (deduction->cited.count == before) {
            cite_statements(deductions, deduction, symbol);
        }
        background_of_support(deductions->background, symbol, &deduction->givens);
    }
}

static void cite_family(const Writer *writer, Deduction *deduction, uint32_t family,
                        uint32_t instance_count) {
    const Deductions *deductions = writer->deductions;
    const Schema *schema = &writer->ground->schemas.items[family];
    const Citation citation =
        cite_schema(deductions->arena, deductions->background->program, schema);
    VEC_PUSH(deductions->arena, &deduction->cited,
             (Cited){citation, schema->statement, schema, NO_ID, instance_count, true});
}

static void describe_search(const Writer *writer, Deduction *deduction, Ids instances) {
    const Ground *ground = writer->ground;
    const Deductions *deductions = writer->deductions;
    uint32_t *counts = ARENA_ARRAY(writer->scratch, uint32_t, ground->schemas.count);
    uint32_t demand_count = 0;
    VEC_EACH (const InstanceId, instance, &instances) {
        counts[ground_schema(ground, *instance)->family]++;
        demand_count += ground_schema(ground, *instance)->kind == SCHEMA_THEORY;
    }
    VEC_EACH (const InstanceId, instance, &instances) {
        if (counts[ground_schema(ground, *instance)->family] <= MOST_INSPECTED) {
            background_of_instance(deductions->background, *instance, &writer->knowledge,
                                   &deduction->givens);
        }
    }
    for (uint32_t family = 0; family < ground->schemas.count; family++) {
        const Schema *schema = &ground->schemas.items[family];
        if (schema->kind == SCHEMA_THEORY && demand_count <= MOST_SPELLED_OUT) {
            VEC_EACH (const InstanceId, instance, &instances) {
                if (ground_schema(ground, *instance)->family == family) {
                    cite(writer, deduction, *instance, NO_SYMBOL, true);
                }
            }
        } else if (counts[family] > 0) {
            cite_family(writer, deduction, family, counts[family]);
        }
    }
}

/* Makes the open atoms below this one known, since only then is their background examined. */
static void touch(const Knowledge *knowledge, AtomId atom) {
    const Ground *ground = knowledge->ground;
    if (knowledge->truths[atom] != TRUTH_UNKNOWN) {
        return;
    }
    knowledge->truths[atom] = TRUTH_TRUE;
    const Ids rules =
        ground->kinds[atom] == ATOM_DEFINED ? buckets_get(&ground->rules_of, atom) : (Ids){0};
    VEC_EACH (const RuleId, rule, &rules) {
        const Ids lits = aspif_lits(&ground->aspif, ground_rule(ground, *rule)->body);
        VEC_EACH (const Lit, lit, &lits) {
            touch(knowledge, lit_atom(*lit));
        }
    }
}

/* The atoms that its needs count, directly or through links. */
static Knowledge counted_atoms(const Writer *writer, const Reckoning *reckoning) {
    const Knowledge counted = knowledge_new(writer->scratch, writer->ground);
    const Quota *quota = reckoning->quotas.items;
    for (uint32_t i = 0; i < reckoning->corollaries.count; i++) {
        const bool is_link = i >= reckoning->first_link;
        quota += !is_link && i == quota->first_corollary + quota->corollary_count;
        const Ids lits = is_link || quota->is_need
                             ? corollary_lits(reckoning, &reckoning->corollaries.items[i])
                             : (Ids){0};
        VEC_EACH (const Lit, lit, &lits) {
            touch(&counted, lit_atom(*lit));
        }
    }
    return counted;
}

static void describe_count(const Writer *writer, Deduction *deduction, const Reckoning *reckoning) {
    const Ground *ground = writer->ground;
    Background *background = writer->deductions->background;
    const Knowledge counted = counted_atoms(writer, reckoning);
    uint32_t *counts = ARENA_ARRAY(writer->scratch, uint32_t, ground->schemas.count);
    Table seen = {0};
    VEC_EACH (const Corollary, corollary, &reckoning->corollaries) {
        guard_tick(arena_guard(writer->scratch));
        Ids rules = {&corollary->rule, corollary->rule != NO_ID};
        if (corollary->supported != NO_ID) {
            rules = buckets_get(&ground->rules_of, corollary->supported);
            background_of_support(background, ground_symbol(ground, corollary->supported),
                                  &deduction->givens);
        }
        VEC_EACH (const RuleId, rule, &rules) {
            const InstanceId instance = ground_rule(ground, *rule)->instance;
            if (instance != NO_ID && table_insert(writer->scratch, &seen, instance)) {
                counts[ground_schema(ground, instance)->family]++;
                background_of_instance(background, instance, &counted, &deduction->givens);
            }
        }
    }
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (counted.truths[atom] == TRUTH_TRUE && ground->kinds[atom] == ATOM_OPEN) {
            background_of_range(background, ground_symbol(ground, atom), &deduction->givens);
        }
    }
    deduction->givens.extents.count = 0; /* they took the counted atoms for true */
    for (uint32_t family = 0; family < ground->schemas.count; family++) {
        if (counts[family] > 0) {
            cite_family(writer, deduction, family, counts[family]);
        }
    }
    deduction->balance = balance_of(writer->deductions->arena, ground, reckoning);
}

static void describe(const Writer *writer, Deduction *deduction, const Inference *inference) {
    const Inferences *inferences = writer->deductions->inferences;
    const Ids subjects = inference_subjects(inferences, inference);
    switch (inference->kind) {
    case INFERENCE_RULE:
        describe_rule(writer, deduction, ground_rule(writer->ground, subjects.items[0]));
        break;
    case INFERENCE_EXTERNAL:
        describe_external(writer, deduction, subjects.items[0]);
        break;
    case INFERENCE_SUPPORT:
        describe_support(writer, deduction, subjects);
        break;
    case INFERENCE_CYCLE:
        VEC_EACH (const uint32_t, edge, &subjects) {
            cite(writer, deduction, writer->ground->edges.items[*edge].instance, NO_SYMBOL, true);
        }
        break;
    case INFERENCE_SEARCH:
        describe_search(writer, deduction, subjects);
        break;
    case INFERENCE_COUNT:
        describe_count(writer, deduction, inference->reckoning);
        break;
    case INFERENCE_ALL:
        VEC_EACH (const DeductionId, premise, &deduction->premises) {
            VEC_PUSH(writer->deductions->arena, &deduction->about,
                     writer->deductions->list.items[*premise].atom);
        }
        break;
    default:
        break;
    }
}

static void know(const Writer *writer, Lit lit, bool is_known) {
    writer->knowledge.truths[lit_atom(lit)] =
        (uint8_t)(is_known ? truth_of(lit_holds(lit)) : TRUTH_UNKNOWN);
}

static void know_literals(const Writer *writer, const Inference *inference, bool are_known) {
    const Inferences *inferences = writer->deductions->inferences;
    const Ids premises = inference_premises(inferences, inference);
    know(writer, inference->conclusion, are_known);
    VEC_EACH (const InferenceId, premise, &premises) {
        know(writer, inference_at(inferences, *premise)->conclusion, are_known);
    }
}

static void add_deduction(Writer *writer, InferenceId id, uint32_t depth) {
    static const DeductionKind KINDS[] = {
        [INFERENCE_RULE] = DEDUCTION_RULE,       [INFERENCE_EXTERNAL] = DEDUCTION_RULE,
        [INFERENCE_SUPPORT] = DEDUCTION_SUPPORT, [INFERENCE_CYCLE] = DEDUCTION_CYCLE,
        [INFERENCE_SUPPOSE] = DEDUCTION_SUPPOSE, [INFERENCE_REFUTED] = DEDUCTION_REFUTED,
        [INFERENCE_ALL] = DEDUCTION_SUPPORT,     [INFERENCE_SEARCH] = DEDUCTION_SEARCH,
        [INFERENCE_COUNT] = DEDUCTION_COUNT,
    };
    Deductions *deductions = writer->deductions;
    const Inference *inference = inference_at(deductions->inferences, id);
    const Ids premises = inference_premises(deductions->inferences, inference);
    const Lit conclusion = inference->conclusion;
    Deduction deduction = {.kind = KINDS[inference->kind],
                           .atom = ground_symbol(writer->ground, lit_atom(conclusion)),
                           .pattern = conclusion == EVERY_CLAIM ? writer->pattern : NULL,
                           .holds = conclusion != EVERY_CLAIM && lit_holds(conclusion),
                           .depth = depth,
                           .givens.arena = deductions->arena};
    VEC_EACH (const InferenceId, premise, &premises) {
        VEC_PUSH(deductions->arena, &deduction.premises,
                 table_get(&deductions->of_inference, *premise));
    }
    ids_sort_unique(deduction.premises.items, deduction.premises.count);
    know_literals(writer, inference, true);
    describe(writer, &deduction, inference);
    know_literals(writer, inference, false);
    table_put(deductions->arena, &deductions->of_inference, id, deductions->list.count);
    VEC_PUSH(deductions->arena, &deductions->list, deduction);
}

static IdVec *scope_list(Writer *writer, InferenceId supposition) {
    const uint32_t key = supposition + 1;
    if (!table_has(&writer->scope_of, key)) {
        table_put(writer->scratch, &writer->scope_of, key, writer->scopes.count);
        VEC_PUSH(writer->scratch, &writer->scopes, (IdVec){0});
    }
    return &writer->scopes.items[table_get(&writer->scope_of, key)];
}

/* A supposition and its consequences go directly before its refutation. So whatever they use
 * without depending on it comes first. */
static void add_scope(Writer *writer, InferenceId supposition, uint32_t depth) {
    const Inferences *inferences = writer->deductions->inferences;
    const IdVec members = *scope_list(writer, supposition);
    VEC_EACH (const InferenceId, id, &members) {
        guard_tick(arena_guard(writer->scratch));
        const Inference *inference = inference_at(inferences, *id);
        if (inference->kind == INFERENCE_REFUTED) {
            add_scope(writer, inference_premises(inferences, inference).items[0], depth + 1);
        }
        add_deduction(writer, *id, depth);
    }
}

Status deductions_add(Deductions *deductions, Diagnostics *diagnostics, InferenceId last,
                      const char *pattern, DeductionId *id) {
    const Ground *ground = deductions->background->ground;
    Arena *scratch = arena_new(deductions->arena);
    guard_enter_stage(arena_guard(scratch), "checking the argument");
    const IdVec used = inferences_used(scratch, deductions->inferences, last);
    if (!argument_is_valid(scratch, ground, deductions->inferences,
                           (Ids){used.items, used.count})) {
        return FAIL(diagnostics, STATUS_INTERNAL, NOWHERE,
                    "internal error: a deduction failed its check, so the argument is not shown\n"
                    "Please report this, with the program. --effort none answers without it.");
    }
    Writer writer = {scratch, deductions, ground, pattern,
                     .knowledge = knowledge_new(scratch, ground)};
    VEC_EACH (const InferenceId, each, &used) {
        if (!table_has(&deductions->of_inference, *each)) {
            IdVec *scope =
                scope_list(&writer, inference_scope(inference_at(deductions->inferences, *each)));
            VEC_PUSH(scratch, scope, *each);
        }
    }
    add_scope(&writer, NO_ID, 0);
    arena_free(scratch);
    *id = table_get(&deductions->of_inference, last);
    return STATUS_OK;
}

DeductionId deductions_add_impossible(Deductions *deductions, Symbol atom) {
    Deduction deduction = {DEDUCTION_SUPPORT, atom, .givens.arena = deductions->arena};
    VEC_PUSH(deductions->arena, &deduction.about, atom);
    cite_statements(deductions, &deduction, atom);
    background_of_support(deductions->background, atom, &deduction.givens);
    VEC_PUSH(deductions->arena, &deductions->list, deduction);
    return deductions->list.count - 1;
}

IdVec deductions_used(Arena *arena, const Deductions *deductions, DeductionId last) {
    bool *is_used = ARENA_ARRAY(arena, bool, last + 1);
    is_used[last] = true;
    for (DeductionId id = last + 1; id-- > 0;) {
        const IdVec *premises = &deductions->list.items[id].premises;
        for (uint32_t i = 0; is_used[id] && i < premises->count; i++) {
            is_used[premises->items[i]] = true;
        }
    }
    IdVec used = {0};
    for (DeductionId id = 0; id <= last; id++) {
        if (is_used[id]) {
            VEC_PUSH(arena, &used, id);
        }
    }
    return used;
}

const Cited *deduction_main_citation(const Deduction *deduction) {
    VEC_EACH (const Cited, cited, &deduction->cited) {
        if (cited->can_fire) {
            return cited;
        }
    }
    return deduction->cited.count > 0 ? deduction->cited.items : NULL;
}

const Cited *cited_for_entry(const Deduction *count, const BalanceEntry *entry) {
    VEC_EACH (const Cited, cited, &count->cited) {
        if (cited->schema->family == entry->family) {
            return cited;
        }
    }
    return NULL;
}
