#include "report/parts/standing_rows.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/parts/argument_rows.h"
#include "report/parts/deduction_words.h"
#include "report/parts/rival_atoms.h"
#include "report/phrases.h"

enum { USUAL_CHOICES = 6, USUAL_STATEMENTS = 6, USUAL_TUPLES = 4, USUAL_FACTS = 8 };
enum { MOST_ORIGINS = 2, LONGEST_RULE = 200 };

typedef struct {
    Document *document;
    Arena *arena;
    const Program *program;
    const Rival *rival;
    const char *other; /* "with it" or "without it" */
    World *world;
    bool is_drawn;
} Teller;

static const char *verdict_words(Arena *arena, const Standing *standing, const char *scope,
                                 bool holds) {
    const char *subject = holds ? " is" : " That is";
    const char *has = holds ? "has" : "lacks";
    switch (standing->kind) {
    case STANDING_FORCED:
        return holds ? string_format(arena, " is forced: every model%s has it", scope)
                     : string_format(arena, " No model%s has it", scope);
    case STANDING_BEST:
        return string_format(arena,
                             "%s best: every optimal model%s %s it, though not every model does",
                             subject, scope, has);
    case STANDING_FREE:
        return string_format(arena, "%s free: nothing %s, and another model%s %s it", subject,
                             holds ? "requires it" : "rules it out", scope,
                             holds ? "lacks" : "has");
    case STANDING_UNRANKED:
        return string_format(
            arena, "%s not forced, and whether it is best is undecided; --effort full decides it",
            subject);
    case STANDING_INCOMPARABLE:
        return string_format(
            arena, "%s not forced, and only the theory's objective can tell whether it is best",
            subject);
    case STANDING_UNDECIDED:
        return string_format(
            arena, "%s whether every model%s %s it is undecided; --effort full decides it",
            holds ? " holds, and" : " But", scope, has);
    default:
        return string_format(
            arena,
            "%s whether every model %s it is not known: grounding the program once more "
            "passed a limit, or gave another program",
            holds ? " holds, and" : " But", has);
    }
}

static void add_choices(const Teller *teller, Sentence *words, const char *verb,
                        const SymbolVec *atoms) {
    if (atoms->count > 0) {
        SENTENCE_ADD(teller->arena, words, plain(verb));
        sentence_add_symbols(teller->arena, words, INK_CHOICE, teller->program->symbols, atoms,
                             document_shown(teller->document, atoms->count, USUAL_CHOICES));
    }
}

/* A picture draws the atoms. */
static void add_difference(const Teller *teller) {
    Arena *arena = teller->arena;
    const Rival *rival = teller->rival;
    const RivalAtoms atoms = rival_told_atoms(arena, teller->world, rival, teller->document->style);
    const char *count = counted_words(arena, atoms.added.count + atoms.dropped.count, atoms.noun);
    Sentence words = SENTENCE(
        arena,
        plain(string_format(arena, "%s %s differs in %s%s", rival_title(rival), teller->other,
                            count, rival->is_fewest ? "" : ", perhaps more than it needs to")));
    if (!teller->is_drawn) {
        add_choices(teller, &words, ": add ", &atoms.added);
        add_choices(teller, &words, atoms.added.count > 0 ? "; drop " : ": drop ", &atoms.dropped);
    }
    SENTENCE_ADD(arena, &words, plain("."));
    document_add_words(teller->document, BLOCK_LEAD, words);
}

static Phrase loss_phrase(Arena *arena, int64_t loss, int32_t priority) {
    return code(loss > 0 ? INK_FAILURE : INK_SOURCE,
                string_format(arena, "%+lld@%d", (long long)loss, priority));
}

static void add_change(const Teller *teller, const CostChange *change, uint32_t depth) {
    static const char *const VERBS[2][2] = {{"it forgoes ", "it earns "},
                                            {"it avoids ", "it pays "}};
    Arena *arena = teller->arena;
    const char *rule = abbreviated(arena, change->citation.rule, LONGEST_RULE);
    Row row = {depth,
               .subject = SENTENCE(
                   arena, loss_phrase(arena, cost_change_loss(change), change->tuple.priority)),
               .place = citation_place(&change->citation),
               .remark = SENTENCE(
                   arena, prose(INK_FAINT, VERBS[change->tuple.weight > 0][change->is_gained]),
                   code(INK_PLAIN, rule))};
    StringVec origins = {0};
    VEC_EACH (const Given, origin, &change->origins) {
        const char *words =
            literal_words(arena, teller->program->symbols, origin->atom, origin->holds);
        if (strstr(rule, words) == NULL) {
            VEC_PUSH(arena, &origins, words);
        }
    }
    SENTENCE_ADD(arena, &row.remark, plain(origins.count > 0 ? " through " : NULL));
    sentence_add_list(arena, &row.remark, INK_CHOICE, origins.items,
                      origins.count <= MOST_ORIGINS + 1 ? origins.count : MOST_ORIGINS,
                      origins.count);
    document_add_row(teller->document, row);
}

static bool is_same_group(const CostChange *left, const CostChange *right) {
    return left->statement == right->statement && left->tuple.priority == right->tuple.priority;
}

/* The changes of one statement at one priority. */
static void add_group(const Teller *teller, const CostChange *first, uint32_t count) {
    Arena *arena = teller->arena;
    const uint32_t shown = document_shown(teller->document, count, USUAL_TUPLES);
    int64_t loss = 0;
    for (uint32_t i = 0; i < count; i++) {
        loss += cost_change_loss(&first[i]);
    }
    if (shown < count) {
        document_add_row(
            teller->document,
            (Row){.subject = SENTENCE(arena, loss_phrase(arena, loss, first->tuple.priority)),
                  .place = citation_place(&first->citation),
                  .remark =
                      SENTENCE(arena, plain("in all, over "),
                               plain(counted_words(arena, count, "tuple")), plain(", such as:"))});
    }
    for (uint32_t i = 0; i < shown; i++) {
        add_change(teller, &first[i], shown < count);
    }
}

static void add_changes(const Teller *teller, const CostLevel *deciding) {
    Document *document = teller->document;
    const Rival *rival = teller->rival;
    DOCUMENT_SAY(document, BLOCK_LEAD,
                 plain(string_format(
                     teller->arena, "It is %s at priority %d, where it costs %lld against %lld:",
                     deciding->theirs > deciding->ours ? "worse" : "better", deciding->priority,
                     (long long)deciding->theirs, (long long)deciding->ours)));
    IdVec starts = {0};
    for (uint32_t i = 0; i < rival->changes.count; i++) {
        if (i == 0 || !is_same_group(&rival->changes.items[i - 1], &rival->changes.items[i])) {
            VEC_PUSH(teller->arena, &starts, i);
        }
    }
    const uint32_t count = starts.count;
    const uint32_t shown = document_shown(document, count, USUAL_STATEMENTS);
    VEC_PUSH(teller->arena, &starts, rival->changes.count);
    document_add(document, BLOCK_TABLE)->is_pictured = true;
    for (uint32_t i = 0; i < shown; i++) {
        add_group(teller, &rival->changes.items[starts.items[i]],
                  starts.items[i + 1] - starts.items[i]);
    }
    document_add_rest(document, 0, count - shown, "statement");
}

static void add_rival(const Teller *teller) {
    add_difference(teller);
    const CostLevel *deciding = rival_deciding_level(teller->rival);
    if (deciding != NULL) {
        add_changes(teller, deciding);
    } else if (teller->rival->levels.count > 0) {
        DOCUMENT_SAY(teller->document, BLOCK_LEAD, plain("It costs the same."));
    }
}

static void add_traced(const Teller *teller, const InputFactVec *facts, bool are_cited,
                       StringVec *names) {
    VEC_EACH (const InputFact, fact, facts) {
        if (fact->is_traced && fact->is_cited == are_cited && fact->rank != FACT_PARAMETER) {
            VEC_PUSH(teller->arena, names,
                     symbol_spelling(teller->arena, teller->program->symbols, fact->atom));
        }
    }
}

/* The facts that the deductions name decide, so they come before those further behind. */
static void add_foundation(const Teller *teller, const Foundation *foundation) {
    Arena *arena = teller->arena;
    StringVec behind = foundation_settings(arena, teller->program->symbols, foundation);
    add_traced(teller, &foundation->facts, true, &behind);
    add_traced(teller, &foundation->facts, false, &behind);
    Sentence words = {0};
    if (behind.count > 0) {
        words = SENTENCE(arena, plain("This rests on "));
        sentence_add_list(arena, &words, INK_SOURCE, behind.items,
                          document_shown(teller->document, behind.count, USUAL_FACTS),
                          behind.count);
        SENTENCE_ADD(arena, &words, plain("."));
    }
    Sentence read = SENTENCE(arena, plain(behind.count > 0 ? " " : NULL),
                             plain("The search read these facts: "));
    if (sentence_add_read_facts(teller->document, &read, teller->program, foundation)) {
        sentence_append(arena, &words, read);
        SENTENCE_ADD(arena, &words, plain("."));
    }
    if (words.count > 0) {
        document_add_words(teller->document, BLOCK_PARAGRAPH, words);
    }
}

void document_add_standing(Document *document, const Standings *standings, const Standing *standing,
                           Sentence opening, bool holds) {
    Arena *arena = document->arena;
    const Teller teller = {document,
                           arena,
                           standings->world->program,
                           &standing->rival,
                           holds ? "without it" : "with it",
                           standings->world,
                           document->medium == MEDIUM_PICTURE &&
                               standings_draw_rival(standings, document->style)};
    const char *scope = problem_scope_words(standings->problem);
    SENTENCE_ADD(arena, &opening, plain(verdict_words(arena, standing, scope, holds)), plain("."));
    document_add_words(document, BLOCK_LEAD, opening)->is_joined = false;
    if (standing_has_rival(standing)) {
        add_rival(&teller);
    } else if (standing_has_argument(standing)) {
        document_add_argument(document, standings->world, &standings->deductions,
                              standing->argument);
        add_foundation(&teller, &standing->foundation);
    }
}

void document_add_postponed(Document *document, const Standings *standings) {
    uint32_t count = 0;
    VEC_EACH (const Standing, standing, &standings->list) {
        count += standing->kind == STANDING_POSTPONED;
    }
    if (count > 0) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
                     plain(string_format(document->arena,
                                         "For %s, it is not said whether other models agree; "
                                         "--effort full says it for all.",
                                         counted_words(document->arena, count, "more atom"))));
    }
}
