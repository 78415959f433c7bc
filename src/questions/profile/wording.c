#include "base/counts.h"
#include "questions/profile/answer.h"
#include "report/phrases.h"

#include <math.h>

enum { USUAL_STATEMENTS = 8, LONGEST_RULE = 220 };

/* A join is called slow if it tries this many candidates for each thing that it gives. */
enum { WASTEFUL_RATIO = 100, FEWEST_WASTED = 100000 };

/* `34,220`, or for an estimate `about 8,000,000,000`. */
static const char *amount(Arena *arena, double count, bool is_estimate, const char *noun) {
    if (count >= 1e18) {
        return string_format(arena, "about 10^%.0f %ss", floor(log10(count)), noun);
    }
    const double unit = is_estimate && count > 100 ? pow(10, floor(log10(count)) - 1) : 1;
    const uint64_t rounded = (uint64_t)(round(count / unit) * unit);
    return is_estimate && rounded == 0 ? string_format(arena, "few %ss or none", noun)
                                       : string_format(arena, "%s%s", is_estimate ? "about " : "",
                                                       counted_words(arena, rounded, noun));
}

static const char *run_words(Arena *arena, const Profile *profile) {
    const Solution *run = &profile->run;
    if (profile->runaway != NULL) {
        return string_format(
            arena, "a recursion seems never to end, since nothing bounds %s.",
            symbol_text(profile->program->symbols, profile->runaway->variable).bytes);
    }
    if (profile->ending == RUN_SKIPPED) {
        return profile->is_cut_short
                   ? "clingo passed a limit of time or size before it had found all the atoms."
                   : string_format(arena, "it is estimated at %s, and was not run to its end.",
                                   amount(arena, profile->steps, true, "step"));
    }
    if (profile->ending == RUN_IN_GROUNDING) {
        return string_format(arena, "clingo passed the %s limit before it began to search.",
                             run->timed_out ? "time" : "memory");
    }
    if (!run->has_times) {
        return "clingo was stopped before it gave its times.";
    }
    return string_format(arena, "%.2f s to ground and prepare %s, then %.2f s of search with %s%s.",
                         fmax(run->seconds - run->search_seconds, 0),
                         counted_words(arena, profile->rules, "rule"), run->search_seconds,
                         counted_words(arena, run->conflicts, "conflict"),
                         profile->ending == RUN_FINISHED ? ""
                         : run->models.count > 0 ? ", stopped before it proved a model optimal"
                                                 : ", stopped before it found a model");
}

static void add_lead(Document *document, const Profile *profile) {
    static const char *const VERDICTS[] = {
        [BOTTLENECK_UNKNOWN] = "It is open which takes longer, grounding or search",
        [BOTTLENECK_GROUNDING] = "Grounding takes the time",
        [BOTTLENECK_SEARCH] = "Search takes the time",
    };
    const bool is_quick = profile->ending == RUN_FINISHED && profile->run.seconds < 0.5;
    DOCUMENT_SAY(document, BLOCK_LEAD,
                 prose(INK_STRONG, is_quick ? "clingo finishes quickly"
                                            : VERDICTS[profile_bottleneck(profile)]),
                 plain(": "), plain(run_words(document->arena, profile)));
}

static void add_endless_lead(Document *document, const Profile *profile) {
    const Solution *run = &profile->run;
    Arena *arena = document->arena;
    DOCUMENT_SAY(document, BLOCK_LEAD, prose(INK_STRONG, "This incremental program may never end"),
                 plain(": clingo was stopped after "),
                 plain(counted_words(arena, run->calls, "step")), plain("."));
    if (run->has_times) {
        add_lead(document, profile);
    }
}

static void add_step_advice(Document *document, const Profile *profile) {
    const Solution *run = &profile->run;
    if (profile->program->is_incremental && profile->ending != RUN_FINISHED && run->calls > 1 &&
        run->models.count == 0) {
        const char *reached = string_format(
            document->arena, "No model was found up to step %u. To see why, run ", run->calls - 1);
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, plain(reached),
                     code(INK_PLAIN, "causaldbg why-unsat"), plain("."));
    }
}

static const char *size_words(Arena *arena, const Profile *profile, const GroundingCost *cost) {
    if (cost->is_unfinished) {
        return "did not finish";
    }
    Text words = text_new(arena);
    text_format(&words, "%.0f%% of the work: %s",
                profile->steps > 0 ? 100 * cost_steps(cost) / profile->steps : 0,
                amount(arena, cost->instances, cost->is_estimate, "instance"));
    if (cost->elements > 0) {
        text_format(&words, " with %s",
                    amount(arena, cost->elements, cost->is_estimate, "element"));
    }
    if (cost->candidates > FEWEST_WASTED + WASTEFUL_RATIO * (cost->instances + cost->elements)) {
        text_format(&words, ", but slow to join: it tries %s",
                    amount(arena, cost->candidates, cost->is_estimate, "candidate"));
    }
    return text_string(&words);
}

static void add_cost(Document *document, const Profile *profile, const GroundingCost *cost) {
    Arena *arena = document->arena;
    const Sources *sources = profile->program->sources;
    Text rule = text_new(arena);
    sources_write_compact(&rule, sources, cost->statement->span);
    document_add_row(
        document,
        (Row){.place = place_of_span(sources, cost->statement->span),
              .subject = SENTENCE(arena, prose(INK_WARNING, size_words(arena, profile, cost)))});
    document_add_row(
        document,
        (Row){.depth = 1,
              .subject = SENTENCE(
                  arena, code(INK_PLAIN, abbreviated(arena, text_string(&rule), LONGEST_RULE)))});
    Sentence factors = {0};
    for (uint32_t i = 0; !cost->is_unfinished && i < cost->domains.count; i++) {
        const Domain *domain = &cost->domains.items[i];
        SENTENCE_ADD(arena, &factors, prose(INK_FAINT, i == 0 ? "values: " : " × "),
                     code(INK_PLAIN, domain->name),
                     plain(string_format(arena, " (%s)",
                                         count_words(arena, (uint64_t)fmin(domain->size, 1e18)))));
    }
    if (factors.count > 0) {
        document_add_row(document, (Row){.depth = 1, .subject = factors});
    }
}

void profile_word(Document *document, const void *data) {
    const Profile *profile = data;
    Arena *arena = document->arena;
    document_begin(document, "What grounding costs", NULL, NULL);
    (profile->is_endless ? add_endless_lead : add_lead)(document, profile);
    add_step_advice(document, profile);
    uint32_t weighty = 1;
    while (weighty < profile->costs.count && weighty < USUAL_STATEMENTS &&
           (profile->costs.items[weighty].is_unfinished ||
            cost_steps(&profile->costs.items[weighty]) * 100 >= profile->steps)) {
        weighty++;
    }
    const uint32_t shown = document_shown(document, profile->costs.count, weighty);
    document_add(document, BLOCK_LIST);
    for (uint32_t i = 0; i < shown; i++) {
        add_cost(document, profile, &profile->costs.items[i]);
    }
    document_add_rest(document, 0, profile->costs.count - shown, "statement");
    if (profile->unmeasured > 0) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
                     plain(counted_words(arena, profile->unmeasured, "statement")),
                     plain(profile->ran_out_of_time ? " could not be measured in time."
                                                    : " could not be measured, for want of the "
                                                      "atoms of rules that were not grounded."));
    }
    if (profile->run.timed_out || profile->ran_out_of_time ||
        (profile->is_cut_short && profile->runaway == NULL)) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_FAINT, "--time-limit can give it longer."));
    }
    if (profile->program->is_incremental) {
        DOCUMENT_SAY(
            document, BLOCK_CAVEAT,
            plain(string_format(arena, "The counts are for steps 0 to %u.", profile->horizon)));
    }
}
