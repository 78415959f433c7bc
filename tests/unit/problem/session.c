/* A question may be abandoned at any allocation. The next must be answered as if it were the first.
 */
#include "problem/session.h"
#include "questions/rendering.h"
#include "tests/support/test.h"

static const char PROGRAM[] = "#const n = 2 + m. #const m = 1.\n"
                              "day(1..n). rest(2).\n"
                              "1 { work(D) : day(D) } 2.\n"
                              ":- work(D), rest(D).\n"
                              ":- not work(1).\n"
                              "paid :- work(D+0), not rest(D).\n";

typedef struct {
    Session *session;
    Arena *arena;
    const char *command, *atom;
    Text text;
} Turn;

static Status answer(void *argument) {
    Turn *turn = argument;
    const Problem *loaded = session_problem(turn->session);
    Options options = DEFAULT_OPTIONS;
    VEC_PUSH(turn->arena, &options.atoms, turn->atom);
    Asking asking = {.arena = turn->arena, .diagnostics = loaded->diagnostics, .options = &options};
    TRY(session_begin(turn->session, turn->arena, &loaded->request, &asking.problem));
    Answer found;
    TRY(question_ask(question_named(turn->command), &asking, &found));
    const Rendering rendering = {FORMAT_TEXT, &options.style, .diagnostics = loaded->diagnostics};
    return answer_render(&turn->text, &found, &rendering);
}

/* NULL if it is abandoned. `failing` counts allocations from here, and is 0 for none. */
static const char *ask(Test *t, Session *session, const char *command, const char *atom,
                       uint64_t failing) {
    Guard *guard = arena_guard(t->arena);
    Turn turn = {session, arena_new(t->arena), command, atom, text_new(t->arena)};
    guard->failing_allocation = failing > 0 ? guard->allocations + failing : 0;
    const Status status = guard_run(guard, answer, &turn);
    guard->failing_allocation = 0;
    arena_free(turn.arena);
    session_end(session, status == STATUS_OK);
    return status == STATUS_OK ? text_string(&turn.text) : NULL;
}

static Session *open_session(Test *t, Arena *arena) {
    const ProgramInput input = {"test.lp", PROGRAM};
    const ProblemRequest request = {.program = {.inputs = &input, .input_count = 1}};
    Session *session;
    CU_ASSERT_FATAL(session_open(arena, t->diagnostics, &request, &session) == STATUS_OK);
    return session;
}

TEST(an_abandoned_question_leaves_nothing_that_a_later_one_reads) {
    const char *expected = ask(t, open_session(t, t->arena), "why-not", "work(2)", 0);
    REQUIRE(expected != NULL && EXPECT_CONTAINS(expected, "test.lp:4"));
    uint64_t failing = 1;
    for (bool is_abandoned = true; is_abandoned; failing++) {
        Arena *arena = arena_new(t->arena);
        Session *session = open_session(t, arena);
        is_abandoned = ask(t, session, "why-not", "work(2)", failing) == NULL;
        const char *later = ask(t, session, "why-not", "work(2)", 0);
        REQUIRE(later != NULL && EXPECT_STRING(later, expected));
        arena_free(arena);
    }
    CU_ASSERT(failing > 20);
}
