#include "base/counts.h"
#include "questions/test/answer.h"

enum { USUAL_ATOMS = 12, USUAL_FAILURES = 30 };

static Sentence headline(Arena *arena, const TestResult *result) {
    static const Phrase VERDICTS[] = {[VERDICT_NO] = {"failed: ", .ink = INK_FAILURE},
                                      [VERDICT_YES] = {.words = "passed: "},
                                      [VERDICT_UNDECIDED] = {"undecided: ", .ink = INK_WARNING}};
    const char *file = result->place.file, *path = result->case_path;
    Sentence words = SENTENCE(
        arena,
        prose(INK_STRONG, file != NULL ? place_string(arena, result->place, true) : "--expect"),
        plain(": "), VERDICTS[outcome_holds(result->kind)], code(INK_STRONG, result->text));
    if (path != NULL && (file == NULL || strcmp(file, path) != 0)) {
        SENTENCE_ADD(arena, &words, plain(" (case "), plain(path), plain(")"));
    }
    return words;
}

static void add_atoms(Document *document, Sentence *words, const char *lead,
                      const StringVec *atoms) {
    if (atoms->count > 0) {
        SENTENCE_ADD(document->arena, words, plain(lead));
        sentence_add_list(document->arena, words, INK_PLAIN, atoms->items,
                          document_shown(document, atoms->count, USUAL_ATOMS), atoms->count);
    }
}

static void add_model(Document *document, const TestResult *result) {
    Arena *arena = document->arena;
    const ShownModel *model = result->model;
    const bool is_counted = result->kind == OUTCOME_MISCOUNTED;
    Sentence words = SENTENCE(arena, plain(is_counted ? "One shows " : "This model shows "),
                              plain(model->shown.count == 0 ? "nothing" : NULL));
    add_atoms(document, &words, NULL, &model->shown);
    SENTENCE_ADD(arena, &words, plain("."));
    if (model->has_other) {
        SENTENCE_ADD(arena, &words,
                     plain(is_counted ? " Another, the nearest that was found,"
                                      : string_format(arena, " Answer %u, the nearest to it,",
                                                      model->other_number)));
        add_atoms(document, &words, " has ", &model->dropped);
        add_atoms(document, &words, model->dropped.count > 0 ? " in place of " : " lacks ",
                  &model->added);
        SENTENCE_ADD(arena, &words, plain(model->added.count == 0 ? " as well." : "."));
    }
    document_add_words(document, BLOCK_LEAD, words);
}

/* The reason says itself that an answer is no model. */
static const char *rejection_words(Arena *arena, const TestResult *result) {
    const char *fault =
        result->hidden != NULL ? string_format(arena, "has %s, which #show hides", result->hidden)
        : result->is_beaten && result->costs != NULL ? "is a model, but not an optimal one"
        : result->is_beaten                          ? "is a model only at another horizon"
        : result->reason.question != NULL            ? NULL
        : result->costs != NULL                      ? "is no optimal model"
                                                     : "is not a model";
    Text words = text_new(arena);
    if (result->number > 1) {
        text_format(&words, "%u of the %u answers are missing.%s", result->number,
                    result->answer_count, fault != NULL ? " " : "");
    }
    if (fault != NULL) {
        text_format(&words, "%s %s.", result->rejected, fault);
    }
    return words.length > 0 ? text_string(&words) : NULL;
}

/* NULL where the reason says it all. */
static const char *summary_of(Arena *arena, const TestResult *result) {
    const char *optimal = result->costs != NULL ? "optimal " : "";
    switch (result->kind) {
    case OUTCOME_VACUOUS:
        return "That is only because there is no model at all.";
    case OUTCOME_NO_MODEL:
        return result->is_as_before              ? "There is no model, as above."
               : result->reason.question == NULL ? "There is no model."
                                                 : NULL;
    case OUTCOME_REFUTED:
        return result->expected == EXPECT_ONLY
                   ? string_format(arena, "There is a further %smodel.", optimal)
               : result->model == NULL ? "A model breaks it."
                                       : NULL;
    case OUTCOME_IMPOSSIBLE:
        return result->is_argued && result->reason.question != NULL && result->costs == NULL
                   ? NULL
                   : string_format(arena, "No %smodel has that.", optimal);
    case OUTCOME_REJECTED:
        return rejection_words(arena, result);
    case OUTCOME_MISCOUNTED:
        return string_format(
            arena, "There %s %s%s.", result->number == 1 ? "is" : "are",
            result->has_more ? "at least " : "",
            counted_words(arena, result->number, string_format(arena, "%smodel", optimal)));
    case OUTCOME_MISPRICED:
        return result->costs != NULL ? string_format(arena, "The optimum is %s.", result->costs)
                                     : "The models have no cost.";
    case OUTCOME_UNLIKE:
        return result->reason.question == NULL ? "The versions differ." : NULL;
    case OUTCOME_UNCOMPARED:
        return "No difference was found, but that there is none was not proved; `causaldbg diff` "
               "says why.";
    case OUTCOME_STOPPED:
        return result->mishap == NULL ? "The search was stopped; see --time-limit." : NULL;
    case OUTCOME_ENDLESS:
        return string_format(
            arena,
            "There is no model up to step %u, and clingo would go on. To say where "
            "it ends, give -c imax=N.",
            result->number);
    case OUTCOME_UNRANKED:
        return "The objective is the theory's, so which models are optimal is not known.";
    case OUTCOME_UNRELIABLE:
        return "The rules that test this could change how clingo reads the program: it has a "
               "recursion through a disjunction with a condition, a pool or an interval, or an "
               "#external that rests on earlier steps.";
    default:
        return NULL;
    }
}

/* A page has one explorer, and here are many proofs, so they are rows as in text. */
static void add_reason(Document *document, const Answer *reason) {
    const Medium medium = document->medium;
    document->medium = medium == MEDIUM_PAGE ? MEDIUM_WORDS : medium;
    document->is_excerpted = true;
    reason->question->word(document, reason->data);
    document->medium = medium;
}

static void add_result(Document *document, const TestResult *result) {
    Arena *arena = document->arena;
    DocumentBlock *head = document_add_words(
        document, document->medium == MEDIUM_PICTURE ? BLOCK_LEAD : BLOCK_HEADING,
        headline(arena, result));
    head->is_unwrapped = true;
    const char *summary = summary_of(arena, result);
    if (summary != NULL) {
        DOCUMENT_SAY(document, BLOCK_LEAD, plain(summary));
    }
    if (result->model != NULL && result->kind != OUTCOME_MISPRICED &&
        result->kind != OUTCOME_UNLIKE) {
        add_model(document, result);
    }
    if (result->mishap != NULL) {
        DOCUMENT_SAY(document, BLOCK_LEAD,
                     prose(INK_WARNING,
                           result->kind == OUTCOME_STOPPED ? "Stopped: " : "No reason was found: "),
                     plain(result->mishap));
    }
    if (result->reason.question != NULL) {
        add_reason(document, &result->reason);
    }
}

static Sentence totals_of(Arena *arena, const TestReport *report) {
    const uint32_t *totals = report->totals;
    Sentence words = {0};
    if (totals[VERDICT_NO] > 0) {
        SENTENCE_ADD(arena, &words, prose(INK_FAILURE, count_words(arena, totals[VERDICT_NO])),
                     prose(INK_FAILURE, " failed"), plain(", "));
    }
    if (totals[VERDICT_UNDECIDED] > 0) {
        SENTENCE_ADD(arena, &words,
                     prose(INK_WARNING, count_words(arena, totals[VERDICT_UNDECIDED])),
                     prose(INK_WARNING, " undecided"), plain(", "));
    }
    SENTENCE_ADD(
        arena, &words, plain(count_words(arena, totals[VERDICT_YES])), plain(" passed"),
        plain(report->case_count > 0 ? ", in " : NULL),
        plain(report->case_count > 0 ? counted_words(arena, report->case_count, "case") : NULL),
        plain("."));
    return words;
}

/* The first whose reason has a graph; else the first that does not pass; else NULL. */
static const TestResult *pictured_result(const TestReport *report) {
    const TestResult *first = NULL;
    VEC_EACH (const TestResult, result, &report->results) {
        if (result->reason.question != NULL && result->reason.question->paint != NULL) {
            return result;
        }
        first = first == NULL && result->kind != OUTCOME_HOLDS ? result : first;
    }
    return first;
}

static void add_results(Document *document, const TestReport *report) {
    const Style *style = document->style;
    uint32_t told = 0, unexplained = 0, untold = 0;
    VEC_EACH (const TestResult, result, &report->results) {
        if (result->kind == OUTCOME_HOLDS && style->unfold) {
            DocumentBlock *line =
                document_add_words(document, BLOCK_CAVEAT, headline(document->arena, result));
            line->is_unwrapped = true;
        } else if (result->kind != OUTCOME_HOLDS &&
                   (result->reason.question != NULL || style->unfold || told++ < USUAL_FAILURES)) {
            add_result(document, result);
            unexplained += result->is_unexplained;
        } else {
            untold += result->kind != OUTCOME_HOLDS;
        }
    }
    document->is_folded |= untold > 0;
    document_say_rest(document, untold, "result");
    if (unexplained > 0) {
        DOCUMENT_SAY(
            document, BLOCK_PARAGRAPH,
            prose(INK_FAINT, "Not every failure has its reason: --effort full gives all."));
    }
}

void test_word(Document *document, const void *data) {
    const TestReport *report = data;
    const Sentence totals = totals_of(document->arena, report);
    if (document->medium == MEDIUM_PICTURE) {
        const TestResult *pictured = pictured_result(report);
        if (pictured != NULL) {
            add_result(document, pictured);
        }
        document_add_words(document, pictured != NULL ? BLOCK_CAVEAT : BLOCK_LEAD, totals);
    } else if (document->medium == MEDIUM_PAGE) {
        document_add_words(document, BLOCK_LEAD, totals);
        add_results(document, report);
    } else {
        add_results(document, report);
        document_add_words(document, BLOCK_PARAGRAPH, totals);
    }
    document_begin(document, "Whether the expectations hold", NULL, NULL);
}

void test_paint(Figure *figure, const void *data) {
    const TestResult *pictured = pictured_result(data);
    const Question *question = pictured != NULL ? pictured->reason.question : NULL;
    if (question != NULL && question->paint != NULL) {
        question->paint(figure, pictured->reason.data);
    }
}
