/* Two threads, each with a context of its own, ask the same questions and must get the same
 * answers. Then one interrupts the other. `make test-threads` runs it under ThreadSanitizer. */
#include <causaldbg/causaldbg.h>

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <time.h>

enum { ROUNDS = 5, HASH_FACTOR = 31 };

static const char PROGRAM[] = "a: p. b: q :- p. { r; s }. :- q, not r. #minimize { 1 : s }.";

static const struct {
    const char *command, *operand;
} QUESTIONS[] = {{"check", NULL},      {"explain", "r"},   {"why-not", "s"},   {"solve", NULL},
                 {"redundancy", NULL}, {"influence", "q"}, {"term", "a.b + a"}};

/* These run threads of their own. The cases are files of the checkout. */
static const CausaldbgOption EXPECTATIONS[] = {
    {"expect", "never r"}, {"case", "samples/paper/boat.lp"}, {"case", "samples/paper/wake.lp"}};

typedef struct {
    uint64_t hash; /* of all the answers */
    bool has_failed;
} Outcome;

static bool take(const char *bytes, size_t length, void *data) {
    Outcome *outcome = data;
    for (size_t i = 0; i < length; i++) {
        outcome->hash = outcome->hash * HASH_FACTOR + (uint8_t)bytes[i];
    }
    return true;
}

static void expect(CausaldbgProgram *program, const char *command, CausaldbgVerdict verdict,
                   Outcome *outcome) {
    CausaldbgAnswer *answer;
    causaldbg_program_answer(program, command, NULL, EXPECTATIONS,
                             sizeof EXPECTATIONS / sizeof *EXPECTATIONS, &answer);
    outcome->has_failed |=
        causaldbg_answer_render(answer, CAUSALDBG_FORMAT_TEXT, take, outcome) != CAUSALDBG_OK ||
        causaldbg_answer_verdict(answer) != verdict;
}

static void *ask_all(void *data) {
    Outcome *outcome = data;
    for (int round = 0; round < ROUNDS; round++) {
        CausaldbgContext *context;
        CausaldbgProgram *program;
        causaldbg_context_new(NULL, NULL, &context);
        causaldbg_program_load(context, &(CausaldbgInput){"test.lp", PROGRAM}, 1, &program);
        const CausaldbgFormat format =
            round % 2 == 0 ? CAUSALDBG_FORMAT_TEXT : CAUSALDBG_FORMAT_JSON;
        for (size_t i = 0; i < sizeof QUESTIONS / sizeof *QUESTIONS; i++) {
            outcome->has_failed |=
                causaldbg_program_ask(program, QUESTIONS[i].command, QUESTIONS[i].operand, format,
                                      take, outcome) != CAUSALDBG_OK;
        }
        if (round == 0) {
            expect(program, "test", CAUSALDBG_FAILED, outcome);
            expect(program, "fix", CAUSALDBG_PASSED, outcome);
        }
        causaldbg_context_free(context);
    }
    return NULL;
}

typedef struct {
    CausaldbgContext *context;
    atomic_bool is_over;
} Nuisance;

static void *keep_interrupting(void *data) {
    enum { PAUSE_NANOSECONDS = 200 * 1000 * 1000 };
    Nuisance *nuisance = data;
    while (!nuisance->is_over) {
        nanosleep(&(struct timespec){.tv_nsec = PAUSE_NANOSECONDS}, NULL);
        causaldbg_context_interrupt(nuisance->context);
    }
    return NULL;
}

/* No clingo ends the search of this test. Afterwards the program must answer again. */
static bool survives_interrupt(void) {
    static const CausaldbgInput PIGEONS = {
        "pigeons.lp", "#const n=30. 1 { in(P,1..n) } 1 :- P = 0..n. :- 2 { in(_,H) }, H = 1..n."};
    static const CausaldbgOption OPTIONS[] = {{"expect", "unsat"}, {"const", "n=2"}};
    Nuisance nuisance = {0};
    CausaldbgProgram *program;
    CausaldbgAnswer *answer;
    pthread_t thread;
    causaldbg_context_new(NULL, NULL, &nuisance.context);
    causaldbg_program_load(nuisance.context, &PIGEONS, 1, &program);
    if (pthread_create(&thread, NULL, keep_interrupting, &nuisance) != 0) {
        return false;
    }
    const CausaldbgStatus first =
        causaldbg_program_answer(program, "test", NULL, OPTIONS, 1, &answer);
    nuisance.is_over = true;
    pthread_join(thread, NULL);
    causaldbg_program_answer(program, "test", NULL, OPTIONS, 2, &answer);
    const bool has_passed = causaldbg_answer_verdict(answer) == CAUSALDBG_PASSED;
    causaldbg_context_free(nuisance.context);
    return first == CAUSALDBG_INTERRUPTED && has_passed;
}

int main(void) {
    Outcome own = {0};
    Outcome other = {0};
    pthread_t thread;
    if (pthread_create(&thread, NULL, ask_all, &other) != 0) {
        return 1;
    }
    ask_all(&own);
    pthread_join(thread, NULL);
    const bool agree = !own.has_failed && !other.has_failed && own.hash == other.hash;
    puts(agree ? "Two threads get the same answers." : "A question failed, or the answers differ.");
    const bool survives = survives_interrupt();
    puts(survives ? "An interrupt ends only one question." : "The interrupt went wrong.");
    return !agree || !survives;
}
