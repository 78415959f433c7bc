/* A replay either proves the inclusion, or gives a suspect, which a search in the second version
 * confirms or clears. A suspect that is cleared may show that a hidden predicate has changed its
 * meaning: then the next replay no longer ties it to its namesake. Where that is no help, as when
 * the versions make other hidden choices, the suspects are listed, for as long as they are few. */
#include "versions/inclusion.h"

#include "versions/replay.h"

enum { FIRST_LIST = 64, LIST_GROWTH = 8, MOST_LISTED = WORK_UNIT / 200 };

/* An optimal model with that answer, or NULL. `is_lacking` tells that there is none. */
static Status find_optimal_with(Version *version, const SymbolVec *shown, const Specimen **match,
                                bool *is_lacking) {
    VersionSearch search = version_search(version, LIT_FALSE);
    search_hold_answer(&search, shown);
    search_hold_optimum(&search);
    search_minimise(&search);
    Found found;
    TRY(search_for_specimen(&search, SEARCH_ANY, URGENCY_DECIDES, &found, match));
    if (*match != NULL && !prices_equal(&(*match)->prices, &version->first->prices)) {
        *match = NULL;
    }
    *is_lacking = *match == NULL && found.is_complete;
    arena_free(search.excerpt->arena);
    return STATUS_OK;
}

/* It becomes the witness, if the second is proved to lack its answer. */
static Status try_suspect(Inclusion *inclusion, const Specimen *suspect) {
    const Specimen *match;
    bool is_lacking;
    TRY(find_optimal_with(inclusion->second, &suspect->shown, &match, &is_lacking));
    if (is_lacking) {
        inclusion->verdict = VERDICT_NO;
        inclusion->witness = suspect;
    }
    return STATUS_OK;
}

static ReplayFlags begin_replay(Inclusion *inclusion, bool is_optimal, VersionSearch *search) {
    *search = version_search(inclusion->first, LIT_FALSE);
    const ReplayFlags replay =
        replay_add(search, (ReplayRequest){inclusion->second, &inclusion->untied, is_optimal,
                                           !inclusion->is_stuck});
    excerpt_require(search->excerpt, replay.fails);
    if (is_optimal) {
        search_hold_optimum(search);
    }
    return replay;
}

/* One replay. `is_progress` tells that the next one would be another. */
static Status find_suspect(Inclusion *inclusion, bool is_optimal, const Specimen **suspect,
                           bool *is_progress) {
    const Problem *second = inclusion->second->problem;
    VersionSearch search;
    const ReplayFlags replay = begin_replay(inclusion, is_optimal, &search);
    Found found = {.satisfiability = UNSATISFIABLE};
    *suspect = NULL;
    *is_progress = false;
    for (uint32_t i = 0; i < replay.disagreements.count; i++) {
        if (replay.disagreements.items[i] != LIT_FALSE) {
            excerpt_show(search.excerpt, lit_atom(replay.disagreements.items[i]));
        }
    }
    if (is_optimal) {
        search_minimise(&search);
    }
    if (replay.fails != LIT_FALSE) {
        TRY(search_for_specimen(&search, SEARCH_ANY, inclusion->urgency, &found, suspect));
    }
    for (uint32_t i = 0; i < replay.disagreements.count; i++) {
        const Lit disagrees = replay.disagreements.items[i];
        *is_progress |= disagrees != LIT_FALSE &&
                        table_has(&search.true_atoms, lit_atom(disagrees)) &&
                        table_insert(second->arena, &inclusion->untied, i);
    }
    inclusion->verdict = found.satisfiability == UNSATISFIABLE ? VERDICT_YES : VERDICT_UNDECIDED;
    if (is_optimal && *suspect != NULL &&
        !prices_equal(&(*suspect)->prices, &inclusion->first->first->prices)) {
        inclusion->verdict = found.is_complete ? VERDICT_YES : VERDICT_UNDECIDED;
        *suspect = NULL;
    }
    arena_free(search.excerpt->arena);
    return STATUS_OK;
}

void inclusion_see_at_once(Inclusion *inclusion) {
    VersionSearch search;
    const bool is_seen = begin_replay(inclusion, false, &search).fails == LIT_FALSE;
    inclusion->verdict = is_seen ? VERDICT_YES : VERDICT_UNDECIDED;
    arena_free(search.excerpt->arena);
}

Status inclusion_prove_for_all(Inclusion *inclusion) {
    for (bool is_progress = true; is_progress;) {
        const Specimen *suspect;
        TRY(find_suspect(inclusion, false, &suspect, &is_progress));
    }
    return STATUS_OK;
}

/* The answers of the first, as the terms that each has among those that are not always printed. */
typedef struct {
    SymbolVec fixed, open;
    VEC(SymbolVec) answers;
    bool is_complete;
} Suspects;

/* Lists models that differ in some literals: for each, the symbols of those that are true. */
static Status list_by(const VersionSearch *search, const IdVec *lits, const SymbolVec *symbols,
                      uint32_t most, Arena *arena, Suspects *listed) {
    Excerpt *excerpt = search->excerpt;
    Table symbol_of = {0};
    for (uint32_t i = 0; i < lits->count; i++) {
        excerpt_show(excerpt, lit_atom(lits->items[i]));
        table_put(excerpt->arena, &symbol_of, lit_atom(lits->items[i]), symbols->items[i]);
    }
    /* With nothing to show, clingo would tell models apart by all their atoms. */
    excerpt_show(excerpt, lit_atom(excerpt_atom(excerpt)));
    FoundList found;
    TRY(search_list(&search->version->searcher, excerpt, most, &found));
    listed->is_complete = found.is_complete;
    VEC_EACH (const IdVec, atoms, &found.models) {
        SymbolVec answer = {0};
        VEC_EACH (const AtomId, atom, atoms) {
            VEC_PUSH(arena, &answer, table_get(&symbol_of, *atom));
        }
        VEC_PUSH(arena, &listed->answers, answer);
    }
    arena_free(excerpt->arena);
    return STATUS_OK;
}

static Status list_suspects(Inclusion *inclusion, uint32_t most, Arena *arena, Suspects *suspects) {
    VersionSearch search;
    begin_replay(inclusion, true, &search);
    IdVec lits = {0};
    VEC_EACH (const Symbol, term, &inclusion->first->terms) {
        const Lit printing = search_printing(&search, *term);
        VEC_PUSH(arena, printing == LIT_TRUE ? &suspects->fixed : &suspects->open, *term);
        VEC_APPEND(arena, &lits, &printing, printing != LIT_TRUE);
    }
    return list_by(&search, &lits, &suspects->open, most, arena, suspects);
}

/* For each suspect, an atom of the second's search that is true where it has that answer. */
static IdVec add_matches(const Inclusion *inclusion, const VersionSearch *search,
                         const Suspects *suspects, Arena *arena) {
    Excerpt *excerpt = search->excerpt;
    Table places = {0};
    IdVec absent = {0}, matches = {0};
    VEC_EACH (const Symbol, term, &suspects->open) {
        table_put(arena, &places, *term, absent.count);
        VEC_PUSH(arena, &absent, lit_not(search_printing(search, *term)));
    }
    VEC_EACH (const Symbol, term, &suspects->fixed) {
        excerpt_require(excerpt, search_printing(search, *term));
    }
    VEC_EACH (const Symbol, term, &inclusion->second->terms) {
        if (!table_has(&inclusion->first->term_index, *term)) {
            excerpt_require(excerpt, lit_not(search_printing(search, *term)));
        }
    }
    IdVec body = {0};
    VEC_EACH (const SymbolVec, answer, &suspects->answers) {
        body.count = 0;
        VEC_APPEND(arena, &body, absent.items, absent.count);
        VEC_EACH (const Symbol, term, answer) {
            const uint32_t place = table_get(&places, *term);
            if (place < absent.count) {
                body.items[place] = lit_not(absent.items[place]);
            }
        }
        VEC_PUSH(arena, &matches, excerpt_atom(excerpt));
        excerpt_derive(excerpt, VEC_LAST(&matches), (Ids){body.items, body.count});
    }
    return matches;
}

/* `lacking` is a suspect that the second was not seen to have, or NULL. */
static Status find_unmatched(const Inclusion *inclusion, const Suspects *suspects, Arena *arena,
                             const SymbolVec **lacking) {
    const VersionSearch search = version_search(inclusion->second, LIT_FALSE);
    search_hold_optimum(&search);
    const IdVec matches = add_matches(inclusion, &search, suspects, arena);
    excerpt_require(search.excerpt,
                    excerpt_count(search.excerpt, (Ids){matches.items, matches.count}, 1));
    IdVec numbers = {0};
    for (uint32_t i = 0; i < matches.count; i++) {
        VEC_PUSH(arena, &numbers, i);
    }
    Suspects matched = {0};
    TRY(list_by(&search, &matches, &(SymbolVec){numbers.items, numbers.count, numbers.count},
                matches.count + 1, arena, &matched));
    bool *is_matched = ARENA_ARRAY(arena, bool, matches.count);
    VEC_EACH (const SymbolVec, match, &matched.answers) {
        VEC_EACH (const uint32_t, number, match) {
            is_matched[*number] = true;
        }
    }
    *lacking = NULL;
    for (uint32_t i = matches.count; i-- > 0;) {
        *lacking = is_matched[i] ? *lacking : &suspects->answers.items[i];
    }
    return STATUS_OK;
}

/* `has_more` tells that a longer list might decide. */
static Status try_list(Inclusion *inclusion, uint32_t most, Arena *arena, bool *has_more) {
    Suspects suspects = {0};
    const SymbolVec *lacking = NULL;
    TRY(list_suspects(inclusion, most, arena, &suspects));
    if (suspects.answers.count > 0) {
        TRY(find_unmatched(inclusion, &suspects, arena, &lacking));
    }
    if (lacking == NULL) {
        const uint64_t next = (uint64_t)most * LIST_GROWTH;
        inclusion->verdict = suspects.is_complete ? VERDICT_YES : VERDICT_UNDECIDED;
        *has_more = !suspects.is_complete && suspects.answers.count == most && next < INT32_MAX &&
                    (inclusion->first->searcher.effort == EFFORT_FULL ||
                     (next <= MOST_LISTED && next * suspects.open.count <= WORK_UNIT));
        return STATUS_OK;
    }
    *has_more = false;
    VEC_APPEND(arena, &suspects.fixed, lacking->items, lacking->count);
    const Specimen *suspect;
    bool is_lacking;
    TRY(find_optimal_with(inclusion->first, &suspects.fixed, &suspect, &is_lacking));
    return suspect != NULL ? try_suspect(inclusion, suspect) : STATUS_OK;
}

static Status try_lists(Inclusion *inclusion) {
    bool has_more = inclusion->first->searcher.effort != EFFORT_NONE &&
                    version_has_small_weights(inclusion->first) &&
                    version_has_small_weights(inclusion->second);
    for (uint32_t most = FIRST_LIST; has_more; most *= LIST_GROWTH) {
        Arena *arena = arena_new(inclusion->first->problem->arena);
        TRY(try_list(inclusion, most, arena, &has_more));
        arena_free(arena);
    }
    return STATUS_OK;
}

Status inclusion_decide(Inclusion *inclusion) {
    const Specimen *suspect = inclusion->first->first;
    inclusion->verdict =
        inclusion->first->satisfiability == UNSATISFIABLE ? VERDICT_YES : VERDICT_UNDECIDED;
    if (suspect == NULL || inclusion->second->satisfiability == SATISFIABILITY_UNKNOWN) {
        return STATUS_OK;
    }
    if (inclusion->second->satisfiability == UNSATISFIABLE) {
        inclusion->verdict = VERDICT_NO;
        inclusion->witness = suspect;
        return STATUS_OK;
    }
    TRY(try_suspect(inclusion, suspect));
    inclusion->is_stuck = false;
    for (bool is_progress = true; is_progress && inclusion->verdict == VERDICT_UNDECIDED;) {
        TRY(find_suspect(inclusion, true, &suspect, &is_progress));
        if (suspect != NULL) {
            TRY(try_suspect(inclusion, suspect));
        } else if (!inclusion->is_stuck && inclusion->urgency == URGENCY_DECIDES) {
            is_progress = inclusion->is_stuck = true;
        }
    }
    /* Where not even one suspect could be found, a list of them is out of reach. */
    return inclusion->verdict == VERDICT_UNDECIDED && suspect != NULL ? try_lists(inclusion)
                                                                      : STATUS_OK;
}
