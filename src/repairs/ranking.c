/* Weak expectations admit silly fixes. One that leaves a rule dead, or a variable alone, is told by
 * the warnings of `check`, and one that merely allows anything by the number of its models. */
#include "repairs/examination.h"
#include "repairs/search.h"
#include "versions/comparison.h"

#include <math.h>

enum {
    MOST_WEIGHED = 8,
    BYTES_PER_COST = 6,
    COST_PER_WARNING = 3,
    COST_PER_DOUBLING = 3,
    MOST_COUNTED = 64,
    MOST_COMPARED_CASES = 3
};

static int compare_fixes(const void *left, const void *right) {
    const Fix *one = left, *other = right;
    const int order = COMPARE(one->cost, other->cost);
    return order != 0 ? order : COMPARE(one->order, other->order);
}

static uint32_t bytes_changed(const Fix *fix) {
    uint32_t bytes = 0;
    VEC_EACH (const Edit, edit, &fix->amendment.edits) {
        bytes += (uint32_t)strlen(edit->text);
    }
    return bytes;
}

/* NULL if it does not load, as it did before. */
static Problem *fixed_case(const Remedies *remedies, const TestCase *own, const Fix *fix) {
    Arena *arena = remedies->book.problem->arena;
    Problem *problem;
    return case_amended(own, &fix->amendment, own->problem->program->symbols,
                        ARENA_MAKE(arena, Diagnostics, .arena = arena), &problem) == STATUS_OK
               ? problem
               : NULL;
}

/* Whether a fix only adds a needless mend to another. */
static bool includes(const Fix *larger, const Fix *smaller) {
    uint32_t shared = 0;
    VEC_EACH (const Edit, own, &smaller->amendment.edits) {
        VEC_EACH (const Edit, other, &larger->amendment.edits) {
            shared +=
                span_compare(own->span, other->span) == 0 && strcmp(own->text, other->text) == 0;
        }
    }
    return shared > 0 && shared == smaller->amendment.edits.count;
}

static void drop_repeats(Remedies *remedies) {
    uint32_t kept = 0;
    VEC_EACH (const Fix, fix, &remedies->fixes) {
        bool is_new = kept < MOST_WEIGHED;
        for (uint32_t i = 0; i < kept; i++) {
            is_new &= !includes(fix, &remedies->fixes.items[i]);
        }
        remedies->fixes.items[kept] = *fix;
        kept += is_new;
    }
    remedies->fixes.count = kept;
}

static bool pins_models(const TestCase *own) {
    VEC_EACH (const Expectation, expectation, &own->expectations) {
        if (expectation->kind == EXPECT_ONLY || expectation->kind == EXPECT_LIKE ||
            expectation->kind == EXPECT_UNSAT) {
            return true;
        }
    }
    return false;
}

static double doublings_of_models(const Remedies *remedies, const TestCase *own, const Fix *fix) {
    Problem *problem = fixed_case(remedies, own, fix);
    Quest each = {.kind = QUEST_EACH}, *quest = &each;
    const Expedition expedition = {
        {&quest, 1, 1}, MOST_COUNTED, .request.most_conflicts = CONFLICT_UNIT / 50};
    if (problem != NULL && !problem->program->is_incremental) {
        expedition_run(problem, &expedition, &(Solution){0});
    }
    return log2(1.0 + each.found);
}

static void weigh_behaviour(Remedies *remedies) {
    const Casebook *book = &remedies->book;
    VEC_EACH (Fix, fix, &remedies->fixes) {
        Problem *problem = fixed_case(remedies, book->cases.items, fix);
        fix->cost += problem != NULL ? COST_PER_WARNING * warnings_of(problem).list.count : 0;
    }
    const Fix none = {.amendment.constants = book->problem->request.program.constants};
    for (uint32_t i = 0; !book->asks_only_sat && i < book->cases.count && i < MOST_COMPARED_CASES;
         i++) {
        const TestCase *own = &book->cases.items[i];
        if (!pins_models(own)) {
            const double before = doublings_of_models(remedies, own, &none);
            VEC_EACH (Fix, fix, &remedies->fixes) {
                fix->cost += (uint32_t)(COST_PER_DOUBLING *
                                        fabs(doublings_of_models(remedies, own, fix) - before));
            }
        }
    }
}

static void distinguish(Remedies *remedies, const TestCase *own, uint32_t rival) {
    const Problem *first = fixed_case(remedies, own, &remedies->fixes.items[0]);
    const Problem *other = fixed_case(remedies, own, &remedies->fixes.items[rival]);
    VersionComparison comparison;
    if (first == NULL || other == NULL ||
        versions_compare(first, other, &comparison) != STATUS_OK) {
        return;
    }
    const bool is_first = comparison.only[SIDE_OLD] != NULL;
    const Specimen *answer = comparison.only[is_first ? SIDE_OLD : SIDE_NEW];
    if (answer != NULL) {
        remedies->distinction = ARENA_MAKE(first->arena, Distinction, is_first ? 0 : rival,
                                           is_first ? rival : 0, own->path, answer->shown);
    }
}

void remedies_rank(Remedies *remedies) {
    const Casebook *book = &remedies->book;
    const bool has_time = remedies->end != REMEDIES_STOPPED && remedies->fixes.count > 1;
    for (uint32_t i = 0; i < remedies->fixes.count; i++) {
        remedies->fixes.items[i].order = i;
        remedies->fixes.items[i].cost += bytes_changed(&remedies->fixes.items[i]) / BYTES_PER_COST;
    }
    VEC_SORT(&remedies->fixes, compare_fixes);
    drop_repeats(remedies);
    VEC_EACH (TestCase, own, &book->cases) {
        own->problem->request.solver.deadline = book->problem->request.solver.deadline;
    }
    if (has_time) {
        weigh_behaviour(remedies);
    }
    VEC_SORT(&remedies->fixes, compare_fixes);
    remedies->fixes.count = remedies->fixes.count < MOST_FIXES ? remedies->fixes.count : MOST_FIXES;
    for (uint32_t rival = 1; has_time && !book->asks_only_sat && rival < remedies->fixes.count;
         rival++) {
        for (uint32_t i = 0; i < book->cases.count && i < MOST_COMPARED_CASES; i++) {
            if (remedies->distinction == NULL && !pins_models(&book->cases.items[i])) {
                distinguish(remedies, &book->cases.items[i], rival);
            }
        }
    }
}
