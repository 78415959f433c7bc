/* A predicate that nothing derives is usually input that was not given, or an option that this
 * instance does not use. It is reported where the input seems to be there, and yet the lack leaves
 * a chosen or a shown predicate without atoms, or a predicate that nothing reads could take its
 * place. */
#include "warnings/vocabulary.h"

#include "base/symbol_write.h"
#include "reduct/compile/denial.h"

enum { MOST_MISSING = 2 };

typedef struct Shortfalls {
    IdVec missing; /* the predicates that nothing derives; none if the input seems absent */
    IdVec unread;  /* those that are derived, but neither read nor shown */
    IdVec emptied; /* the chosen and the shown ones that have no atom */
} Shortfalls;

static bool has_atoms(const Inspector *inspector, Signature signature) {
    return atoms_extension(inspector->universe->matcher->atoms, signature) != NULL ||
           table_has(&inspector->universe->incomplete,
                     predicate_number(inspector->program, signature));
}

/* An encoding may have parts that some instances leave empty, so in several files it takes all the
 * chosen predicates to be so, or all the shown ones. */
static void add_emptied(Inspector *inspector, bool wants_chosen) {
    const Program *program = inspector->program;
    IdVec *emptied = &inspector->shortfalls->emptied;
    const uint32_t before = emptied->count;
    const bool is_one_file = file_of(inspector, program->statements.items) ==
                                 file_of(inspector, &VEC_LAST(&program->statements)) &&
                             program->request.input_count == 1;
    for (uint32_t i = 0; i < program->predicates.count; i++) {
        const Signature signature = program->predicates.items[i].signature;
        if (wants_chosen ? !predicate_is_chosen(program, signature)
                         : !inspector->vocabulary->usages[i].is_shown) {
            continue;
        }
        if (!has_atoms(inspector, signature)) {
            VEC_PUSH(inspector->arena, emptied, i);
        } else if (!is_one_file) {
            emptied->count = before;
            return;
        }
    }
}

static const Shortfalls *shortfalls_of(Inspector *inspector) {
    if (inspector->shortfalls != NULL) {
        return inspector->shortfalls;
    }
    const Program *program = inspector->program;
    Shortfalls *shortfalls = inspector->shortfalls = ARENA_NEW(inspector->arena, Shortfalls);
    uint32_t given = 0;
    for (uint32_t i = 0; i < program->predicates.count; i++) {
        const Usage usage = vocabulary_of(inspector)->usages[i];
        const Signature signature = program->predicates.items[i].signature;
        given += usage.facts > 0;
        if (is_undefined(program, signature) && usage.reads > 0 &&
            !(program->is_incremental &&
              signature_equal(signature, incmode_query(inspector->symbols)))) {
            VEC_PUSH(inspector->arena, &shortfalls->missing, i);
        } else if (usage.heads > 0 && usage.reads == 0 && !usage.is_shown &&
                   (program->hides_atoms || usage.facts > 0)) {
            VEC_PUSH(inspector->arena, &shortfalls->unread, i);
        }
    }
    if (shortfalls->missing.count > given || shortfalls->missing.count > MOST_MISSING) {
        shortfalls->missing.count = 0;
    }
    if (shortfalls->missing.count > 0) {
        add_emptied(inspector, true);
        add_emptied(inspector, false);
    }
    return shortfalls;
}

/* Whether a chain of premises without atoms leads from `empty` to `missing`. */
static bool rests_on(Inspector *inspector, uint32_t empty, uint32_t missing) {
    const Program *program = inspector->program;
    IdVec reached = {0};
    Table seen = {0};
    Uses uses = {inspector->arena, .program = program};
    VEC_PUSH(uses.arena, &reached, empty);
    for (uint32_t next = 0; next < reached.count; next++) {
        const StatementList rules = statements_deriving(
            inspector, program->predicates.items[reached.items[next]].signature);
        VEC_EACH (const Statement *const, rule, &rules) {
            find_uses(&uses, *rule);
            VEC_EACH (const PredicateUse, use, &uses.list) {
                if (use->kind == USE_PREMISE &&
                    !has_atoms(inspector, program->predicates.items[use->predicate].signature) &&
                    table_insert(uses.arena, &seen, use->predicate)) {
                    VEC_PUSH(uses.arena, &reached, use->predicate);
                }
            }
        }
    }
    return table_has(&seen, missing);
}

static const char *spelling_of(const Inspector *inspector, uint32_t predicate) {
    return signature_spelling(inspector->arena, inspector->symbols,
                              inspector->program->predicates.items[predicate].signature);
}

/* The only one that nothing reads, of those that have its arity; else NO_ID. */
static uint32_t unread_like(const Inspector *inspector, Signature missing) {
    uint32_t found = NO_ID, count = 0;
    VEC_EACH (const uint32_t, unread, &inspector->shortfalls->unread) {
        const Signature signature = inspector->program->predicates.items[*unread].signature;
        if (signature.arity == missing.arity && signature.negative == missing.negative) {
            found = *unread;
            count++;
        }
    }
    return count == 1 ? found : NO_ID;
}

static void inspect_missing(Inspector *inspector, uint32_t missing, const Occurrence *use) {
    const Shortfalls *shortfalls = inspector->shortfalls;
    const Predicate *all = inspector->program->predicates.items;
    Pitfall pitfall = {PITFALL_OTHER_NAME, .span = use->literal->atom->span,
                       spelling_of(inspector, missing)};
    VEC_EACH (const uint32_t, empty, &shortfalls->emptied) {
        if (pitfall.examples[0] == NULL && rests_on(inspector, *empty, missing)) {
            pitfall.kind = predicate_is_chosen(inspector->program, all[*empty].signature)
                               ? PITFALL_NOTHING_TO_CHOOSE
                               : PITFALL_NOTHING_TO_SHOW;
            pitfall.examples[0] = spelling_of(inspector, *empty);
        }
    }
    const uint32_t unread = unread_like(inspector, all[missing].signature);
    if (unread != NO_ID) {
        pitfall.other = spelling_of(inspector, unread);
        pitfall.correction =
            predicate_renamed(inspector, all[missing].signature,
                              name_spelling(inspector, all[unread].signature.name));
    }
    if (pitfall.examples[0] != NULL || (unread != NO_ID && shortfalls->missing.count == 1)) {
        inspector_add(inspector, pitfall);
    }
}

void find_missing_predicates(Inspector *inspector) {
    VEC_EACH (const uint32_t, missing, &shortfalls_of(inspector)->missing) {
        Usage *usage = &inspector->vocabulary->usages[*missing];
        VEC_EACH (const Occurrence, each, &inspector->occurrences) {
            if (!usage->is_reported &&
                occurrence_is_in(inspector, each,
                                 inspector->program->predicates.items[*missing].signature)) {
                usage->is_reported = true;
                inspect_missing(inspector, *missing, each);
            }
        }
    }
}

/* Its premise of that predicate, if it has others too, which all have atoms; else NULL. A rule
 * such as `edge(X,Y) :- edge(Y,X).` only waits for input. */
static const Literal *only_lack(const Inspector *inspector, const Statement *rule, Signature own) {
    const Literal *lacking = NULL;
    bool has_others = false;
    VEC_EACH (const Literal, literal, &rule->body) {
        if (!literal_is_positive_atom(literal)) {
            continue;
        }
        const Signature signature = atom_signature(inspector->symbols, literal->atom);
        if (signature_equal(signature, own)) {
            lacking = literal;
        } else if (has_atoms(inspector, signature)) {
            has_others = true;
        } else {
            return NULL;
        }
    }
    return has_others ? lacking : NULL;
}

void find_baseless_recursions(Inspector *inspector) {
    const Statement *statement = inspector->statement;
    if (statement->body.count < 2 || !statement_derives_one_atom(statement) ||
        !universe_covers(inspector->universe, statement)) {
        return;
    }
    const Signature own = atom_signature(inspector->symbols, statement->head.literal->atom);
    if (has_atoms(inspector, own) || signatures_contain(&inspector->program->declared, own)) {
        return;
    }
    const StatementList rules = statements_deriving(inspector, own);
    bool is_baseless = rules.count > 0 && rules.items[0] == statement;
    for (uint32_t i = 0; is_baseless && i < rules.count; i++) {
        is_baseless = only_lack(inspector, rules.items[i], own) != NULL;
    }
    if (is_baseless) {
        inspector_add(inspector,
                      (Pitfall){PITFALL_BASELESS_RECURSION,
                                .span = only_lack(inspector, statement, own)->span,
                                signature_spelling(inspector->arena, inspector->symbols, own)});
    }
}
