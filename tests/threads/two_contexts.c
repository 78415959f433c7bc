/* Two threads, each with a context of its own, ask the same questions and must get the same
 * answers. `make test-threads` runs it under ThreadSanitizer. */
#include <causaldbg/causaldbg.h>

#include <pthread.h>
#include <stdio.h>

enum { ROUNDS = 5, HASH_FACTOR = 31 };

static const char PROGRAM[] = "a: p. b: q :- p. { r; s }. :- q, not r. #minimize { 1 : s }.";

static const struct {
    const char *command, *operand;
} QUESTIONS[] = {{"check", NULL},      {"explain", "r"},   {"why-not", "s"},   {"solve", NULL},
                 {"redundancy", NULL}, {"influence", "q"}, {"term", "a.b + a"}};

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
        causaldbg_context_free(context);
    }
    return NULL;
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
    return !agree;
}
