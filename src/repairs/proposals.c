#include "repairs/proposals.h"

#include "base/slice_cut.h"
#include "repairs/constraints.h"
#include "syntax/walk.h"

enum {
    MOST_SUSPECTS = 60,
    MOST_DIALLED = 12,
    COST_CORRECTION = 8,
    COST_SETTING = 8,
    LARGEST_SURCHARGE = 10, /* for a statement that is hardly suspect */
    SURCHARGE_OF_FACTS = 4, /* where there are expectations, they more often doubt the rules */
};

typedef struct {
    Arena *arena;
    const Casebook *book;
    const Examination *examination;
    const Program *program;
    MendVec *mends;
} Drafting;

static bool is_allowed(const Drafting *drafting, const Mend *mend) {
    bool allowed = true;
    VEC_EACH (const Edit, edit, &mend->edits) {
        allowed &= casebook_allows(drafting->book, drafting->program->sources,
                                   mend->kind == MEND_RENAME || mend->statement == NULL
                                       ? edit->span
                                       : mend->statement->span,
                                   mend->kind == MEND_ADD_RULE);
    }
    return allowed;
}

static Proposer proposer_for(const Drafting *drafting, const Statement *statement,
                             uint32_t surcharge) {
    return proposer_new(drafting->arena, &drafting->examination->lexicon, statement, surcharge,
                        drafting->mends);
}

static uint32_t surcharge_of(double weight) {
    return (uint32_t)((1 - weight) * LARGEST_SURCHARGE + 0.5);
}

static uint32_t surcharge_of_suspect(const Drafting *drafting, const Suspicion *suspect) {
    const Statement *statement = suspect->statement;
    const bool is_one_atom =
        statement_is_fact(statement) && statement->head.literal->atom->kind == TERM_SYMBOL;
    return drafting->book->asks_only_sat
               ? surcharge_of(suspect->weight) / 3
               : surcharge_of(suspect->weight) + (is_one_atom ? SURCHARGE_OF_FACTS : 0);
}

static void propose_for_suspect(const Drafting *drafting, const Suspicion *suspect,
                                bool has_dials) {
    const Statement *statement = suspect->statement;
    const bool is_input = statement_is_fact(statement) || statement->kind == STATEMENT_OTHER;
    const bool asks_only_sat = drafting->book->asks_only_sat;
    const bool is_unsafe = drafting->examination->symptom.kind == SYMPTOM_UNSAFE;
    const Proposer proposer =
        proposer_for(drafting, statement, surcharge_of_suspect(drafting, suspect));
    if (has_dials && (is_input || !asks_only_sat)) {
        propose_dials(&proposer);
    }
    if (statement->kind != STATEMENT_OTHER &&
        (!asks_only_sat || is_input || statement->head.kind == HEAD_NONE)) {
        propose_deletion(&proposer);
    }
    if (asks_only_sat && statement->head.kind == HEAD_AGGREGATE) {
        propose_unbounding(&proposer);
    }
    if (!asks_only_sat || is_unsafe) {
        propose_for_words(&proposer);
        propose_for_terms(&proposer);
        propose_for_literals(&proposer);
        propose_for_form(&proposer);
    }
    if (!asks_only_sat && !is_unsafe) {
        propose_mirrors(&proposer);
    }
    if (statement->kind == STATEMENT_SHOW && !asks_only_sat) {
        propose_shows(&proposer);
    }
}

static void propose_settings(const Drafting *drafting) {
    VEC_EACH (const char *const, setting, &drafting->program->request.constants) {
        Slice value = slice_of(*setting);
        const Slice name = slice_take_until(&value, '=');
        int64_t start;
        if (!slice_take_number(&value, &start) || value.length > 0 || start < 0 ||
            start > INT32_MAX) {
            continue;
        }
        for (int32_t direction = 1; direction >= -1; direction -= 2) {
            const Dial dial = {direction, (int32_t)start,
                               string_format(drafting->arena, "%.*s=", SLICE_ARGS(name)), ""};
            VEC_PUSH(drafting->arena, drafting->mends,
                     (Mend){MEND_SETTING, COST_SETTING, .subject = *setting, .dial = dial});
        }
    }
}

/* Where a rule for the predicate goes: after the last of those that may be changed which defines
 * it, else after the first that reads it, else after the last rule. NULL if none may be changed. */
static const Statement *place_for(const Drafting *drafting, const LexiconEntry *entry) {
    const Program *program = drafting->program;
    const uint32_t number = entry != NULL ? predicate_number(program, entry->signature) : NO_ID;
    const Statement *defining = NULL, *reading = NULL, *last = NULL;
    Uses uses = {drafting->arena, .program = program};
    VEC_EACH (const Statement, statement, &program->statements) {
        if ((statement->kind != STATEMENT_RULE && last != NULL) || statement->is_show ||
            (statement_is_fact(statement) && last != NULL && !statement_is_fact(last)) ||
            !casebook_allows(drafting->book, program->sources, statement->span, true)) {
            continue;
        }
        last = statement;
        find_uses(&uses, statement);
        VEC_EACH (const PredicateUse, use, &uses.list) {
            defining = use->predicate == number && use->kind == USE_HEAD ? statement : defining;
            reading = use->predicate == number && reading == NULL ? statement : reading;
        }
    }
    return defining != NULL ? defining : reading != NULL ? reading : last;
}

/* A missing rule has no line, so its predicate is as suspect as the statements that read it. */
static void propose_new_rules(const Drafting *drafting, const SuspicionVec *suspects) {
    const Program *program = drafting->program;
    double *weights = ARENA_ARRAY(drafting->arena, double, program->predicates.count);
    Uses uses = {drafting->arena, .program = program};
    for (uint32_t i = suspects->count < MOST_SUSPECTS ? suspects->count : MOST_SUSPECTS; i-- > 0;) {
        find_uses(&uses, suspects->items[i].statement);
        VEC_EACH (const PredicateUse, use, &uses.list) {
            weights[use->predicate] = suspects->items[i].weight;
        }
    }
    VEC_EACH (const LexiconEntry, entry, &drafting->examination->lexicon.entries) {
        const uint32_t number = predicate_number(program, entry->signature);
        const double weight = entry->is_expected && !entry->is_defined ? 1
                              : number != NO_ID                        ? weights[number]
                                                                       : 0;
        const Statement *place = weight > 0 ? place_for(drafting, entry) : NULL;
        if (place != NULL) {
            const Proposer proposer = proposer_for(drafting, place, surcharge_of(weight));
            propose_definitions(&proposer, entry);
        }
    }
    const Statement *last = place_for(drafting, NULL);
    if (last != NULL) {
        const Proposer proposer = proposer_for(drafting, last, 0);
        propose_shows(&proposer);
    }
}

static void propose_corrections(const Drafting *drafting) {
    VEC_EACH (const Pitfall, warning, &drafting->examination->warnings.list) {
        if (warning->correction.count > 0) {
            const Proposer proposer = proposer_for(drafting, warning->statement, 0);
            propose_edits(&proposer, COST_CORRECTION, warning->correction)->is_prompted = true;
        }
    }
}

void mends_propose(Arena *arena, const Casebook *book, const Examination *examination,
                   const SuspicionVec *suspects, MendVec *mends) {
    const Program *program = examination->problem->program;
    const Drafting drafting = {arena, book, examination, program, mends};
    const bool is_missing = examination->symptom.kind == SYMPTOM_MISSING;
    propose_corrections(&drafting);
    if (is_missing && book->asks_only_sat && book->editable.count == 0) {
        propose_settings(&drafting);
    }
    uint32_t count = 0, dialled = 0;
    VEC_EACH (const Suspicion, suspect, suspects) {
        if (count < MOST_SUSPECTS &&
            casebook_allows(book, program->sources, suspect->statement->span, false)) {
            const uint32_t before = mends->count;
            count++;
            propose_for_suspect(&drafting, suspect, is_missing && dialled < MOST_DIALLED);
            dialled += mends->count > before && mends->items[before].dial.direction != 0;
        }
    }
    if (!book->asks_only_sat && examination->symptom.kind != SYMPTOM_UNSAFE) {
        propose_new_rules(&drafting, suspects);
    }
    VEC_FILTER(Mend, mend, mends, is_allowed(&drafting, mend));
}

void mends_propose_constraints(Arena *arena, const Casebook *book, const Examination *examination,
                               MendVec *mends) {
    const Drafting drafting = {arena, book, examination, examination->problem->program, mends};
    const Statement *place = place_for(&drafting, NULL);
    if (place != NULL && examination->symptom.kind == SYMPTOM_WRONG) {
        const Proposer proposer = proposer_for(&drafting, place, 0);
        propose_constraints(&proposer, examination);
    }
}
