#include "repairs/audition.h"

#include <math.h>

/* A mend may make a recursion endless, or a program far larger or harder. It then passes one of
 * these limits, which are generous multiples of what the program took before. */
enum { LEAST_BYTES = 64 << 20, BYTES_PER_RULE = 4096, LEAST_SECONDS = 2, TIME_FACTOR = 6 };

/* A dial goes at most so many times as far as its number is from 0, or from a small one. */
enum { DIAL_FACTOR = 16, SMALL_NUMBER = 8 };

/* Of a mend that a warning asks for, and that brings the program no nearer: it may wake a rule that
 * has a slip of its own. */
static const double PROMPTED_PROGRESS = 0.3;

static const SourceFile *file_named(const Sources *sources, const char *name) {
    uint32_t i = 0;
    while (strcmp(sources_file(sources, i)->name, name) != 0) {
        i++;
    }
    return sources_file(sources, i);
}

Amendment audition_amendment(Arena *arena, const Audition *audition, int32_t value) {
    const Mend *mend = audition->mend;
    Amendment amendment = {.edits = audition->earlier->edits};
    VEC_EACH (const char *const, setting, &audition->earlier->constants) {
        VEC_PUSH(arena, &amendment.constants,
                 mend->kind == MEND_SETTING && strcmp(*setting, mend->subject) == 0
                     ? string_format(arena, "%s%d", mend->dial.before, value)
                     : *setting);
    }
    for (uint32_t i = mend->edits.count; i-- > 0;) {
        Edit edit = mend->edits.items[i];
        const SourceFile *file =
            sources_file_of(audition->before->problem->program->sources, edit.span);
        edit.span = (Span){edit.span.begin - file->begin, edit.span.end - file->begin};
        edit.text = mend->dial.direction != 0 ? string_format(arena, "%d", value) : edit.text;
        edits_add_later(arena, &amendment.edits,
                        file_named(audition->book->problem->program->sources, file->name), edit);
    }
    return amendment;
}

/* NULL if it does not load. */
static Problem *load(Arena *arena, const Audition *audition, const TestCase *own, int32_t value) {
    const Examination *before = audition->before;
    const Amendment amendment = audition_amendment(arena, audition, value);
    Problem *problem;
    if (case_amended(own, &amendment, symbols_branch(arena, own->problem->program->symbols),
                     ARENA_MAKE(arena, Diagnostics, .arena = arena), &problem) != STATUS_OK) {
        return NULL;
    }
    const uint32_t leeway = audition->mend->dial.direction != 0 ? DIAL_FACTOR / 4 : 1;
    SolverOptions *limits = &problem->solver->options;
    const double deadline =
        guard_clock() + leeway * (LEAST_SECONDS + TIME_FACTOR * before->seconds);
    const uint64_t bytes = leeway * (LEAST_BYTES + before->rules * BYTES_PER_RULE);
    const size_t most_bytes =
        limits->memory_limit != 0 ? limits->memory_limit : default_memory_limit();
    limits->deadline =
        audition->deadline > 0 && audition->deadline < deadline ? audition->deadline : deadline;
    limits->memory_limit = bytes < most_bytes ? (size_t)bytes : most_bytes;
    problem->request.solver = *limits;
    return problem;
}

static Verdict works_with(Arena *arena, const Audition *audition, int64_t value) {
    Arena *scratch = arena_new(arena);
    const Symptom *symptom = &audition->before->symptom;
    Problem *problem = load(scratch, audition, symptom->where, (int32_t)value);
    const Verdict verdict = problem != NULL ? symptom_is_gone(symptom, problem) : VERDICT_UNDECIDED;
    arena_free(scratch);
    return verdict;
}

/* Ever longer strides until the missing model is there, and then bisection. */
static bool turn_dial(Arena *arena, Audition *audition) {
    const Dial *dial = &audition->mend->dial;
    const int64_t start = dial->start, size = start > SMALL_NUMBER ? start : SMALL_NUMBER;
    const int64_t most = dial->direction < 0                     ? start
                         : size * (DIAL_FACTOR + 1) <= INT32_MAX ? size * DIAL_FACTOR
                                                                 : INT32_MAX - start;
    int64_t fails = 0, works = 0;
    while (works == 0 && fails < most) {
        const int64_t stride = fails == 0 ? 1 : 2 * fails < most ? 2 * fails : most;
        const Verdict verdict = works_with(arena, audition, start + dial->direction * stride);
        if (verdict == VERDICT_UNDECIDED) {
            return false;
        }
        *(verdict == VERDICT_YES ? &works : &fails) = stride;
    }
    while (works > fails + 1) {
        const int64_t middle = (works + fails) / 2;
        *(works_with(arena, audition, start + dial->direction * middle) == VERDICT_YES ? &works
                                                                                       : &fails) =
            middle;
    }
    audition->value = (int32_t)(start + dial->direction * works);
    return works > 0;
}

/* False if it is undecided, or has lost models that were there. */
static bool judge_all(Arena *arena, const Audition *audition, Shortfall *shortfall) {
    const double ROUNDING = 1e-9;
    const Shortfall *before = &audition->before->shortfall;
    VEC_EACH (const TestCase, own, &audition->book->cases) {
        Arena *scratch = arena_new(arena);
        Problem *problem = load(scratch, audition, own, audition->value);
        OutcomeVec outcomes;
        if (problem == NULL ||
            outcomes_find(problem, &own->expectations, &(Judging){.most_steps = own->most_steps},
                          &outcomes) != STATUS_OK) {
            return false;
        }
        VEC_EACH (const Outcome, outcome, &outcomes) {
            shortfall_add(shortfall, outcome);
        }
        arena_free(scratch);
        if (shortfall->is_undecided || shortfall->missing > before->missing + ROUNDING) {
            return false;
        }
    }
    return true;
}

void audition_run(Arena *arena, Audition *audition) {
    const Examination *before = audition->before;
    const Symptom *symptom = &before->symptom;
    double distance = 0;
    if (audition->mend->dial.direction == 0) {
        Problem *problem = load(arena, audition, symptom->where, 0);
        distance = problem != NULL ? symptom_measure(symptom, problem) : HOPELESS;
    } else if (!turn_dial(arena, audition)) {
        return;
    }
    const double least = audition->mend->is_prompted ? PROMPTED_PROGRESS : 0;
    if (distance >= symptom->distance) {
        audition->progress = distance == symptom->distance ? least : least / 2;
        audition->progress *= distance < HOPELESS;
        return;
    }
    const double nearer = 1 - distance / symptom->distance;
    Shortfall shortfall = before->shortfall;
    if (distance == 0 || symptom->kind == SYMPTOM_WRONG) {
        shortfall = (Shortfall){0};
        if (!judge_all(arena, audition, &shortfall)) {
            return;
        }
    }
    const double gain = 1 - shortfall.total / before->shortfall.total;
    const double progress = sqrt(nearer * (1 + (gain > 0 ? gain : 0)) / 2);
    audition->passes = shortfall.total == 0;
    audition->progress = progress > least ? progress : least;
}
