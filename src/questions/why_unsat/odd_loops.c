#include "questions/why_unsat/odd_loops.h"

#include "base/symbol_write.h"
#include "questions/why_unsat/dependencies.h"
#include "questions/why_unsat/relaxation.h"
#include "reduct/compile/clause_text.h"
#include "reduct/terms/arithmetic.h"

enum { MOST_LINKS_SHOWN = 8 };

/* The parts of the tuple that lists a ground edge. */
enum { PART_INSTANCE, PART_HEAD, PART_ATOM, PART_EFFECT, PART_WEIGHT };

typedef struct {
    const Clause *clause;
    Dependency dependency;
} Link;

static void link_by_effect(SignedGraph *graph, Symbol head, Symbol atom, Effect effect,
                           uint32_t tag) {
    if ((effect & EFFECT_HELPS) != 0) {
        signed_graph_link(graph, head, atom, false, tag);
    }
    if ((effect & EFFECT_HINDERS) != 0) {
        signed_graph_link(graph, head, atom, true, tag);
    }
}

static void write_listing(Text *out, Symbols *symbols, const Link *link) {
    const Clause *clause = link->clause;
    const Dependency *dependency = &link->dependency;
    ClauseText text = clause_text_new(out->arena, symbols, clause);
    const char *atom = clause_text_pattern(&text, dependency->atom);
    const char *edge = string_format(
        out->arena, "(" ON_LOOP "(%u%s),%s,%s,%u,%s)", clause->statement->index,
        clause_text_variables(&text, clause_outer_slots(clause)),
        clause_text_expr(&text, clause->head), atom, dependency->effect,
        dependency->weight != NULL ? clause_text_expr(&text, dependency->weight) : "1");
    const char *body =
        string_format(out->arena, "%s; %s; %s; %s", atom, clause_text_body(&text, clause->body),
                      clause_text_body(&text, dependency->condition),
                      clause_text_body(&text, dependency->consequent));
    if (!text.is_undefined) {
        listing_write(out, edge, body);
    }
}

/* A choice can always be declined, so no loop through it rules a model out. */
LoopSuspects odd_loops_suspect(const Rulebook *book) {
    Arena *arena = book->arena;
    Symbols *symbols = book->program->symbols;
    SignedGraph predicates = {.arena = arena};
    VEC(Link) links = {0};
    VEC_RESERVE(arena, &links, book->derivations.count);
    VEC_EACH (const Clause *const, clause, &book->derivations) {
        const DependencyVec dependencies = clause_dependencies(arena, *clause);
        for (uint32_t i = 0; (*clause)->kind != CLAUSE_CHOICE && i < dependencies.count; i++) {
            const Dependency *each = &dependencies.items[i];
            link_by_effect(&predicates, predicate_key_of(symbols, (*clause)->head),
                           predicate_key_of(symbols, each->atom),
                           each->weight != NULL ? EFFECT_EITHER : each->effect, links.count);
            VEC_PUSH(arena, &links, (Link){*clause, *each});
        }
    }
    signed_graph_finish(&predicates);
    LoopSuspects suspects = {.listings =
                                 ARENA_ARRAY(arena, const char *, book->program->statements.count)};
    VEC_EACH (const SignedEdge, edge, &predicates.edges) {
        const Link *link = &links.items[edge->tag];
        const uint32_t index = link->clause->statement->index;
        if (signed_graph_on_odd_loop(&predicates, edge)) {
            Text listing = text_new(arena);
            text_put(&listing, suspects.listings[index] != NULL ? suspects.listings[index] : "");
            write_listing(&listing, symbols, link);
            suspects.listings[index] = text_string(&listing);
            if (edge->is_odd) {
                table_insert(arena, &suspects.statements, index);
            }
        }
    }
    return suspects;
}

static void link_atoms(Rulebook *book, const SymbolVec *edges) {
    const Symbols *symbols = book->program->symbols;
    VEC_EACH (const Symbol, edge, edges) {
        const Symbol *parts = symbol_arguments(symbols, *edge);
        const Effect effect = (Effect)symbol_number_value(symbols, parts[PART_EFFECT]);
        int32_t weight;
        if (symbol_as_number(symbols, parts[PART_WEIGHT], &weight) && weight != 0) {
            link_by_effect(&book->atoms, parts[PART_HEAD], parts[PART_ATOM],
                           weight < 0 ? effect_reversed(effect) : effect, parts[PART_INSTANCE]);
        }
    }
    signed_graph_finish(&book->atoms);
}

/* Returns the indexes of the statements that have such an instance. */
static Table find_loop_instances(Rulebook *book) {
    const Symbols *symbols = book->program->symbols;
    Table statements = {0};
    for (uint32_t id = 0; id < book->atoms.edges.count; id++) {
        const SignedEdge *edge = &book->atoms.edges.items[id];
        if (!edge->is_odd || !signed_graph_on_odd_loop(&book->atoms, edge)) {
            continue;
        }
        const bool is_new = !table_has(&book->edge_of_instance, edge->tag);
        if (is_new || edge->from == edge->to) {
            table_put(book->arena, &book->edge_of_instance, edge->tag, id);
        }
        if (is_new) {
            VEC_PUSH(book->arena, &book->loop_instances, edge->tag);
            const Symbol index = symbol_arguments(symbols, edge->tag)[0];
            table_insert(book->arena, &statements, (uint32_t)symbol_number_value(symbols, index));
        }
    }
    return statements;
}

Status odd_loops_confirm(Rulebook *book, const LoopSuspects *suspects) {
    if (suspects->statements.count == 0) {
        return STATUS_OK;
    }
    SymbolVec edges = {0};
    bool is_listed;
    TRY(relaxation_list(book, (RelaxationPlan){.additions = suspects->listings}, &edges,
                        &is_listed));
    if (!is_listed) {
        return STATUS_OK;
    }
    link_atoms(book, &edges);
    const Table confirmed = find_loop_instances(book);
    uint32_t kept = 0;
    VEC_EACH (Requirement, requirement, &book->requirements) {
        requirement->has_known_loops = requirement->citation.kind == REQUIREMENT_ODD_LOOP;
        if (!requirement->has_known_loops || table_has(&confirmed, requirement->statement->index)) {
            book->requirements.items[kept++] = *requirement;
        }
    }
    book->requirements.count = kept;
    return STATUS_OK;
}

static uint32_t edge_of(const Rulebook *book, const NamedInstance *instance) {
    Symbols *symbols = book->program->symbols;
    const Requirement *requirement = &book->requirements.items[instance->requirement];
    if (!requirement->has_known_loops) {
        return NO_ID;
    }
    const Conjunction *test = requirement->clauses.items[instance->clause]->body;
    const Symbol marker = expr_evaluate(symbols, test->conjuncts.items[0].term, instance->bindings);
    Signature signature = symbol_signature(symbols, marker);
    signature.name = symbol_string(symbols, slice_of(ON_LOOP));
    return table_get(&book->edge_of_instance,
                     symbol_function(symbols, signature, symbol_arguments(symbols, marker)));
}

static void write_node(Text *out, const Rulebook *book, uint32_t node) {
    Symbols *symbols = book->program->symbols;
    const Symbol atom = book->atoms.nodes.items[node].key;
    const Symbol revealed = atom_revealed(symbols, atom);
    symbol_write(out, symbols, revealed != NO_SYMBOL ? revealed : atom);
}

const char *odd_loop_words(const Rulebook *book, const NamedInstance *instance) {
    const uint32_t first = edge_of(book, instance);
    if (first == NO_ID) {
        return NULL;
    }
    const IdVec loop = signed_graph_odd_loop(&book->atoms, first);
    Text words = text_new(book->arena);
    for (uint32_t i = 0; i < loop.count; i++) {
        if (i == MOST_LINKS_SHOWN - 1 && loop.count > MOST_LINKS_SHOWN) {
            text_put(&words, ", …");
            i = loop.count - 1;
        }
        const SignedEdge *edge = &book->atoms.edges.items[loop.items[i]];
        text_put(&words, i > 0 ? ", " : "");
        write_node(&words, book, edge->from);
        text_put(&words, i > 0 ? " on " : " depends on ");
        text_put(&words, edge->is_odd ? "not " : "");
        write_node(&words, book, edge->to);
    }
    return text_string(&words);
}
