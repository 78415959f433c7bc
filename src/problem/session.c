/* A world and the arguer grow with every question, if only by what is not worth tracking. They are
 * rebuilt, without clingo, once they hold several times what any one question has added. */
#include "problem/session.h"

#include "problem/grounded.h"
#include "solver/run_memory.h"

enum { MOST_WORLDS = 4, GROWTH_FACTOR = 4, SLACK_BYTES = 1 << 20 };

struct Session {
    Arena *arena;
    Problem *loaded;
    RunMemory *runs;
    Share *world_share;   /* NULL while there are no worlds */
    bool are_worlds_used; /* by the question that is under way */
    World *worlds[MOST_WORLDS];
    const LabelOptions *labels[MOST_WORLDS];
    uint32_t world_count;
    size_t used_before, growth, largest_growth; /* in bytes */
};

Status session_open(Arena *arena, Diagnostics *diagnostics, const ProblemRequest *request,
                    Session **session) {
    Problem *loaded;
    TRY(problem_load(arena, symbols_new(arena), diagnostics, request, &loaded));
    const Session opened = {arena, loaded, .runs = run_memory_new(arena)};
    loaded->ground_cache = ground_cache_new(arena, loaded->program);
    *session = ARENA_COPY(arena, &opened, 1);
    return STATUS_OK;
}

const Problem *session_problem(const Session *session) {
    return session->loaded;
}

static bool is_same_string(const char *left, const char *right) {
    return left == NULL || right == NULL ? left == right : strcmp(left, right) == 0;
}

static bool are_same_strings(const StringVec *left, const StringVec *right) {
    bool same = left->count == right->count;
    for (uint32_t i = 0; same && i < left->count; i++) {
        same = is_same_string(left->items[i], right->items[i]);
    }
    return same;
}

/* Apart from the inputs, which are always the session's. */
static bool is_same_program(const ProgramRequest *left, const ProgramRequest *right) {
    return left->clingo_syntax == right->clingo_syntax &&
           left->allows_scripts == right->allows_scripts &&
           is_same_string(left->clingo, right->clingo) &&
           are_same_strings(&left->constants, &right->constants) &&
           are_same_strings(&left->ignored, &right->ignored) &&
           are_same_strings(&left->parts, &right->parts) &&
           are_same_strings(&left->externals, &right->externals);
}

Status session_begin(Session *session, Arena *arena, const ProblemRequest *asked,
                     Problem **problem) {
    const Problem *loaded = session->loaded;
    const ProblemRequest *own = &loaded->request;
    ProblemRequest *request = ARENA_COPY(arena, asked, 1);
    request->program.inputs = own->program.inputs;
    request->program.input_count = own->program.input_count;
    request->program.earlier = loaded->program;
    session->used_before = arena_guard(arena)->memory_used;
    if (!is_same_program(&request->program, &own->program)) {
        return problem_load(arena, symbols_new(arena), loaded->diagnostics, request, problem);
    }
    if (!are_same_strings(&request->solver.arguments, &own->solver.arguments)) {
        return problem_new(arena, loaded->diagnostics, loaded->program, NULL, request, problem);
    }
    loaded->solver->options.deadline = request->solver.deadline;
    loaded->solver->options.memory_limit = request->solver.memory_limit;
    loaded->solver->memory = session->runs;
    run_memory_begin_question(session->runs);
    TRY(problem_new(arena, loaded->diagnostics, loaded->program, loaded->solver, request, problem));
    (*problem)->session = session;
    (*problem)->ground_cache = loaded->ground_cache;
    return STATUS_OK;
}

void session_end(Session *session, bool is_sound) {
    const size_t used = arena_guard(session->arena)->memory_used;
    const size_t growth = used > session->used_before ? used - session->used_before : 0;
    session->loaded->solver->memory = NULL;
    session->are_worlds_used = false;
    ground_cache_end_question(session->loaded->ground_cache);
    session->growth += growth;
    session->largest_growth = growth > session->largest_growth ? growth : session->largest_growth;
    if (!is_sound || session->world_count == MOST_WORLDS ||
        session->growth > GROWTH_FACTOR * session->largest_growth + SLACK_BYTES) {
        share_drop(&session->world_share);
        session->world_count = 0;
        session->growth = 0;
        ground_cache_trim(session->loaded->ground_cache);
    }
}

SessionHold session_hold(Session *session) {
    SessionHold hold = {.worlds =
                            session->are_worlds_used ? share_hold(session->world_share) : NULL};
    ground_cache_hold(session->loaded->ground_cache, &hold.ground, &hold.working);
    return hold;
}

void session_hold_drop(SessionHold *hold) {
    share_drop(&hold->worlds);
    share_drop(&hold->working);
    share_drop(&hold->ground);
}

/* The ground program is whole before anything reads it, and never changes. */
void session_hold_spoil(const SessionHold *hold) {
    if (hold->worlds != NULL) {
        hold->worlds->is_spoilt = true;
    }
    if (hold->working != NULL) {
        hold->working->is_spoilt = true;
    }
}

bool session_hold_is_spoilt(const SessionHold *hold) {
    return (hold->worlds != NULL && hold->worlds->is_spoilt) ||
           (hold->working != NULL && hold->working->is_spoilt);
}

static bool are_same_labels(const LabelOptions *left, const LabelOptions *right) {
    bool same = left->mode == right->mode && left->relabellings.count == right->relabellings.count;
    for (uint32_t i = 0; same && i < left->relabellings.count; i++) {
        same = left->relabellings.items[i].from == right->relabellings.items[i].from &&
               left->relabellings.items[i].to == right->relabellings.items[i].to;
    }
    return same;
}

static World *add_world(Session *session, const Problem *problem, const Model *model) {
    if (session->world_share == NULL) {
        session->world_share = share_new(session->arena);
    }
    Arena *arena = session->world_share->arena;
    LabelOptions *labels = ARENA_MAKE(arena, LabelOptions, .mode = problem->labels.mode);
    VEC_APPEND(arena, &labels->relabellings, problem->labels.relabellings.items,
               problem->labels.relabellings.count);
    const Model copy = model_copy(arena, model);
    World *world = world_new(arena, problem->diagnostics, problem->program,
                             ARENA_COPY(arena, &copy, 1), labels, NULL);
    session->labels[session->world_count] = labels;
    return session->worlds[session->world_count++] = world;
}

World *problem_world(Problem *problem, const Model *model) {
    Session *session = problem->session;
    const bool is_shared = session != NULL && problem->program == session->loaded->program;
    World *kept = NULL;
    for (uint32_t i = 0; is_shared && i < session->world_count; i++) {
        if (are_same_labels(session->labels[i], &problem->labels) &&
            model_equal(session->worlds[i]->model, model)) {
            kept = session->worlds[i];
        }
    }
    if (!is_shared || (kept == NULL && session->world_count == MOST_WORLDS)) {
        return world_new(problem->arena, problem->diagnostics, problem->program, model,
                         &problem->labels, NULL);
    }
    session->are_worlds_used = true;
    World *view =
        ARENA_COPY(problem->arena, kept != NULL ? kept : add_world(session, problem, model), 1);
    view->arena = problem->arena;
    view->model = model;
    return view;
}
