/* One run of clingo that looks for many kinds of model at once.
 *
 * Added rules choose one *quest*, and then require what that asks for. Projected on the choice,
 * clingo finds one model for each quest that has any. So the program is grounded once, and what the
 * solver learns for one quest serves the next. Under an objective only optimal models count. */
#ifndef EXPECTATIONS_QUESTS_H
#define EXPECTATIONS_QUESTS_H

#include "models/answer_file.h"
#include "problem/problem.h"

typedef enum {
    QUEST_ANY,
    QUEST_EACH,    /* one model for each set of shown atoms */
    QUEST_WITH,    /* an instance of the body holds */
    QUEST_WITHOUT, /* none does */
    QUEST_LISTED,  /* it shows the one answer, and has the hidden atoms that this lists */
    QUEST_OTHER,   /* it shows none of the answers */
} QuestKind;

typedef struct {
    Model model;     /* with the program's atoms only */
    SymbolVec shown; /* sorted by name */
} Exhibit;

typedef struct {
    QuestKind kind;
    Literals body;
    const SavedAnswer *answers;
    uint32_t answer_count;

    uint32_t found;
    bool is_complete;      /* no more can be found */
    VEC(Exhibit) exhibits; /* what was found, if the run prints models */
} Quest;

typedef struct {
    /* The first is QUEST_ANY or QUEST_EACH, so that the optimum is that of the program. No other is
     * of these kinds. */
    VEC(Quest *) quests;
    uint32_t most_models; /* for QUEST_EACH */
    bool prints_models;   /* which can take longer than finding them */
    SolveRequest request;
} Expedition;

/* The models of `solution` have only their costs. */
Status expedition_run(Problem *problem, const Expedition *expedition, Solution *solution);

/* Whether the program prints this atom or term, where it holds. */
bool program_may_print(const Program *program, Symbol listed);

#endif
