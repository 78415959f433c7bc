#include "repairs/search.h"

#include "base/workers.h"
#include "repairs/audition.h"
#include "repairs/constraints.h"
#include "repairs/proposals.h"

/* In the costs of mends. */
enum {
    CHEAPEST_MEND = 7,
    TOLL = 5,     /* for going on from a mend, and not trying another in its place */
    REWARD = 12,  /* against that, for a mend that makes all the progress there is */
    CROWDING = 2, /* for each mend as deep that promises more */
    MARGIN = 4,   /* past the best fix, for its rivals */
};

enum {
    MOST_TRIES = WORK_UNIT / 125,
    TRIES_FOR_RIVALS = 300,
    BATCH = 32,
    LARGE_BATCH_RULES = 20 * 1000, /* from here on, a batch is a few mends */
    MOST_LISTED_SUSPECTS = 10,
};

/* The search of normal effort ends after some seconds, and some more for a slow program. */
static const double LEAST_SECONDS = 18, SECONDS_PER_SECOND = 25, USUAL_MOST_SECONDS = 45;
static const double SECONDS_FOR_RIVALS = 4;

/* A program with some mends. */
typedef struct {
    Fix fix;
    double promise; /* the lower, the sooner its mends are tried */
    uint32_t crowding;
    Examination *examination; /* NULL until it is opened */
    MendVec mends;            /* the cheapest first */
    uint32_t next;
    bool has_constraints;
} Branch;

typedef struct {
    Branch *branch;
    Audition audition;
} Entrant;

typedef struct {
    Arena *arena;
    Remedies *remedies;
    Diagnostics silent;
    VEC(Branch *) branches;
    Symbols *spellings; /* of amendments */
    Table seen;
    VEC(Entrant) batch;
    uint32_t best_cost, most_tries;
    double started, deadline;
} FixSearch;

static int compare_mends(const void *left, const void *right) {
    const Mend *one = left, *other = right;
    const int order = COMPARE(one->cost, other->cost);
    return order != 0 ? order : COMPARE(one->order, other->order);
}

static void sort_mends(Branch *branch) {
    for (uint32_t i = branch->next; i < branch->mends.count; i++) {
        branch->mends.items[i].order = i;
    }
    if (branch->next < branch->mends.count) {
        vec_sort(branch->mends.items + branch->next, branch->mends.count - branch->next,
                 sizeof(Mend), compare_mends);
    }
}

static void list_suspect(Remedies *remedies, Span span) {
    const Program *program = remedies->book.problem->program;
    bool is_new = remedies->suspects.count < MOST_LISTED_SUSPECTS &&
                  casebook_allows(&remedies->book, program->sources, span, false);
    VEC_EACH (const Span, known, &remedies->suspects) {
        is_new &= known->begin != span.begin;
    }
    VEC_APPEND(remedies->book.problem->arena, &remedies->suspects, &span, is_new);
}

static void open_branch(FixSearch *search, Branch *branch, SuspicionVec *suspects) {
    if (branch->examination->shortfall.total > 0) {
        *suspects = suspects_find(search->arena, branch->examination);
        mends_propose(search->arena, &search->remedies->book, branch->examination, suspects,
                      &branch->mends);
        sort_mends(branch);
    }
    branch->has_constraints = branch->mends.count == 0;
}

/* Of the next mend that it would try; 0 if it has none. */
static uint32_t next_cost(const Branch *branch) {
    if (branch->examination == NULL) {
        return CHEAPEST_MEND;
    }
    const uint32_t listed =
        branch->next < branch->mends.count ? branch->mends.items[branch->next].cost : 0;
    return !branch->has_constraints && (listed == 0 || listed > COST_CONSTRAINT) ? COST_CONSTRAINT
                                                                                 : listed;
}

static Branch *most_promising(const FixSearch *search) {
    Branch *best = NULL;
    double least = 0;
    VEC_EACH (Branch *const, each, &search->branches) {
        Branch *branch = *each;
        const uint32_t cost = next_cost(branch);
        const double key = branch->promise + CROWDING * branch->crowding + cost;
        if (cost > 0 && branch->fix.cost + cost <= search->best_cost + MARGIN &&
            (best == NULL || key < least)) {
            best = branch;
            least = key;
        }
    }
    return best;
}

static bool is_new(FixSearch *search, const Audition *audition) {
    Arena *scratch = arena_new(search->arena);
    const Dial *dial = &audition->mend->dial;
    const Amendment amendment = audition_amendment(scratch, audition, -2 - dial->direction);
    Text spelling = text_new(scratch);
    VEC_EACH (const Edit, edit, &amendment.edits) {
        text_format(&spelling, "%u %u %s\n", edit->span.begin, edit->span.end, edit->text);
    }
    VEC_EACH (const char *const, setting, &amendment.constants) {
        text_format(&spelling, "%s\n", *setting);
    }
    const bool is_fresh = (amendment.edits.count > 0 || audition->mend->kind == MEND_SETTING) &&
                          table_insert(search->arena, &search->seen,
                                       symbol_string(search->spellings, text_slice(&spelling)));
    arena_free(scratch);
    return is_fresh;
}

/* One step of work on a branch: opening it, finding its constraints, or entering its next mend. */
static void advance(FixSearch *search, Branch *branch) {
    const Casebook *book = &search->remedies->book;
    if (branch->examination == NULL) {
        branch->examination = ARENA_NEW(search->arena, Examination);
        if (examine_amended(book, &branch->fix.amendment, &search->silent, branch->examination) !=
            STATUS_OK) {
            branch->examination->shortfall.total = 0;
        }
        open_branch(search, branch, &(SuspicionVec){0});
    } else if (!branch->has_constraints && next_cost(branch) == COST_CONSTRAINT) {
        branch->has_constraints = true;
        mends_propose_constraints(search->arena, book, branch->examination, &branch->mends);
        sort_mends(branch);
    } else {
        Mend *mend = ARENA_COPY(search->arena, &branch->mends.items[branch->next], 1);
        branch->next++;
        edits_keep_comments(search->arena, branch->examination->problem->program->sources,
                            &mend->edits);
        const Audition audition = {book, branch->examination, &branch->fix.amendment, mend,
                                   .deadline = search->deadline};
        if (is_new(search, &audition) &&
            (mend->is_prompted ||
             constraint_mend_may_help(search->arena, branch->examination, mend))) {
            VEC_PUSH(search->arena, &search->batch, (Entrant){branch, audition});
        }
    }
}

static Status run_entrant(Job *job, const void *shared) {
    const FixSearch *search = shared;
    Audition *audition = job->result =
        ARENA_COPY(job->arena, &search->batch.items[job->number].audition, 1);
    audition_run(job->arena, audition);
    return STATUS_OK;
}

static Fix fix_of(Arena *arena, const Branch *branch, const Audition *audition) {
    const Mend *mend = audition->mend;
    const Sources *sources = audition->before->problem->program->sources;
    Fix fix = branch->fix;
    fix.amendment = audition_amendment(arena, audition, audition->value);
    fix.cost += mend->cost;
    MadeMend *made = &fix.mends[fix.mend_count++];
    *made = (MadeMend){mend->kind, .subject = mend->subject, .result = mend->result};
    if (mend->dial.direction != 0) {
        made->result =
            string_format(arena, "%s%d%s", mend->dial.before, audition->value, mend->dial.after);
    }
    if (mend->edits.count > 0) {
        made->file = sources_file_of(sources, mend->edits.items[0].span)->name;
        made->line = sources_line(sources, mend->edits.items[0].span);
    }
    return fix;
}

static void add_branch(FixSearch *search, const Branch *parent, const Audition *audition) {
    Branch *branch =
        ARENA_MAKE(search->arena, Branch, fix_of(search->arena, parent, audition),
                   .promise = parent->promise + CROWDING * parent->crowding + audition->mend->cost +
                              TOLL - REWARD * audition->progress);
    VEC_EACH (Branch *const, other, &search->branches) {
        if ((*other)->fix.mend_count == branch->fix.mend_count) {
            ++*((*other)->promise <= branch->promise ? &branch->crowding : &(*other)->crowding);
        }
    }
    VEC_PUSH(search->arena, &search->branches, branch);
}

/* Once there is a fix, the search for better ones may take about as long again. */
static void allow_for_rivals(FixSearch *search) {
    const uint32_t tries = search->remedies->tried * 3 / 2 + TRIES_FOR_RIVALS;
    const double deadline = 2 * guard_clock() - search->started + SECONDS_FOR_RIVALS;
    if (search->remedies->book.problem->request.effort != EFFORT_FULL) {
        search->most_tries = tries < search->most_tries ? tries : search->most_tries;
        search->deadline = deadline < search->deadline ? deadline : search->deadline;
    }
}

/* The jobs read the symbols of the book, so nothing here may add to those. */
static Status take_entrant(Job *job, void *shared) {
    FixSearch *search = shared;
    Remedies *remedies = search->remedies;
    const Branch *branch = search->batch.items[job->number].branch;
    const Audition *audition = job->result;
    remedies->tried++;
    if (job->status == STATUS_OK && audition->passes) {
        const Fix fix = fix_of(search->arena, branch, audition);
        if (remedies->fixes.count == 0) {
            allow_for_rivals(search);
        }
        search->best_cost = fix.cost < search->best_cost ? fix.cost : search->best_cost;
        VEC_PUSH(search->arena, &remedies->fixes, fix);
    } else if (job->status == STATUS_OK && audition->progress > 0 &&
               branch->fix.mend_count + 1 < MOST_MENDS) {
        add_branch(search, branch, audition);
    }
    return STATUS_OK;
}

static bool is_late(const FixSearch *search) {
    return search->deadline > 0 && guard_clock() > search->deadline;
}

static Status explore(void *argument) {
    FixSearch *search = argument;
    Remedies *remedies = search->remedies;
    const uint32_t size =
        search->branches.items[0]->examination->rules < LARGE_BATCH_RULES ? BATCH : BATCH / 8;
    Branch *branch = most_promising(search);
    while (branch != NULL && remedies->tried < search->most_tries && !is_late(search)) {
        search->batch.count = 0;
        for (; branch != NULL && search->batch.count < size && !is_late(search);
             branch = most_promising(search)) {
            guard_poll(arena_guard(search->arena));
            advance(search, branch);
        }
        Jobs jobs = {"trying mends", search->batch.count, run_entrant,
                     take_entrant,   .shared = search,    .earlier = remedies->tried};
        TRY(jobs_run(search->arena, &search->silent, &jobs));
        branch = most_promising(search);
    }
    const double users_deadline = remedies->book.problem->request.solver.deadline;
    remedies->end = users_deadline > 0 && guard_clock() > users_deadline ? REMEDIES_STOPPED
                    : remedies->fixes.count > 0                          ? REMEDIES_SETTLED
                    : branch == NULL                                     ? REMEDIES_EXHAUSTED
                                                                         : REMEDIES_LIMITED;
    return STATUS_OK;
}

static void set_limits(FixSearch *search, const Examination *first) {
    const ProblemRequest *request = &search->remedies->book.problem->request;
    const double slow = LEAST_SECONDS + SECONDS_PER_SECOND * first->seconds;
    const double least = SECONDS_PER_SECOND / 2 * first->seconds;
    const double seconds = slow < USUAL_MOST_SECONDS    ? slow
                           : least > USUAL_MOST_SECONDS ? least
                                                        : USUAL_MOST_SECONDS;
    search->deadline = request->solver.deadline;
    search->most_tries = request->effort == EFFORT_FULL ? UINT32_MAX : MOST_TRIES;
    if (request->effort != EFFORT_FULL &&
        (search->deadline == 0 || search->started + seconds < search->deadline)) {
        search->deadline = search->started + seconds;
    }
    VEC_EACH (TestCase, own, &search->remedies->book.cases) {
        own->problem->request.solver.deadline = search->deadline;
    }
}

static int compare_promises(const void *left, const void *right) {
    const Branch *one = *(Branch *const *)left, *other = *(Branch *const *)right;
    const int order = COMPARE(one->promise, other->promise);
    return order != 0 ? order
                      : span_compare(one->fix.amendment.edits.items[0].span,
                                     other->fix.amendment.edits.items[0].span);
}

static void list_changed(Remedies *remedies, const Fix *fix) {
    const Program *program = remedies->book.problem->program;
    VEC_EACH (const Statement, statement, &program->statements) {
        VEC_EACH (const Edit, edit, &fix->amendment.edits) {
            if (edit->span.begin < statement->span.end && edit->span.end >= statement->span.begin &&
                (edit->span.end > statement->span.begin || edit->span.begin == edit->span.end)) {
                list_suspect(remedies, statement->span);
            }
        }
    }
}

/* That a change of a statement helps is better evidence than its part in a reason. */
static void list_suspects(FixSearch *search, const SuspicionVec *suspects) {
    enum { MOST_HELPFUL = 3 };
    Remedies *remedies = search->remedies;
    VEC_EACH (const Fix, fix, &remedies->fixes) {
        list_changed(remedies, fix);
    }
    VEC(const Branch *) helpful = {0};
    VEC_EACH (Branch *const, branch, &search->branches) {
        if ((*branch)->fix.mend_count == 1 && (*branch)->fix.amendment.edits.count > 0) {
            VEC_PUSH(search->arena, &helpful, *branch);
        }
    }
    VEC_SORT(&helpful, compare_promises);
    for (uint32_t i = 0; i < helpful.count && i < MOST_HELPFUL; i++) {
        list_changed(remedies, &helpful.items[i]->fix);
    }
    VEC_EACH (const Suspicion, suspect, suspects) {
        list_suspect(remedies, suspect->statement->span);
    }
}

Status remedies_search(Problem *problem, CasebookRequest request, Remedies *remedies) {
    Arena *arena = problem->arena;
    Guard *guard = arena_guard(arena);
    const double started = guard_clock();
    problem->request.solver.breakdowns = &remedies->breakdowns;
    const Status opened = casebook_open(problem, request, &remedies->book);
    problem->request.solver.breakdowns = NULL; /* the problem outlives the answer */
    TRY(opened);
    FixSearch search = {arena,
                        remedies,
                        .silent.arena = arena,
                        .spellings = symbols_new(arena),
                        .best_cost = UINT32_MAX / 2,
                        .started = started};
    Branch *root = ARENA_MAKE(arena, Branch, .examination = ARENA_NEW(arena, Examination));
    root->fix.amendment.constants = problem->request.program.constants;
    const Examination *first = root->examination;
    TRY(examine_amended(&remedies->book, &root->fix.amendment, problem->diagnostics,
                        root->examination));
    if (first->shortfall.is_undecided) {
        return FAIL(
            problem->diagnostics, STATUS_LIMIT, NOWHERE,
            "an expectation is undecided, so no fix could be proved\n`causaldbg test` says why.");
    }
    remedies->refusal = first->refusal;
    remedies->end = first->shortfall.total == 0 ? REMEDIES_NEEDLESS : REMEDIES_SKIPPED;
    SuspicionVec suspects = {0};
    open_branch(&search, root, &suspects);
    VEC_PUSH(arena, &search.branches, root);
    if (first->shortfall.total > 0 && problem->request.effort != EFFORT_NONE) {
        set_limits(&search, first);
        if (guard_run(guard, explore, &search) != STATUS_OK) {
            if (guard->breach == BREACH_OUT_OF_MEMORY) {
                guard_escape(guard, BREACH_OUT_OF_MEMORY);
            }
            remedies->end = REMEDIES_STOPPED;
            guard->breach = BREACH_NONE;
            guard->is_interrupted = 0;
        }
    }
    remedies_rank(remedies);
    list_suspects(&search, &suspects);
    return STATUS_OK;
}
