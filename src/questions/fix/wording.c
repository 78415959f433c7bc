#include "base/counts.h"
#include "questions/fix/answer.h"

enum { USUAL_SUSPECTS = 5, USUAL_ATOMS = 30 };

static void add_mend(Arena *arena, Sentence *words, const MadeMend *mend, bool is_first) {
    static const struct {
        const char *verb, *middle, *end;
    } FORMS[] = {
        [MEND_CHANGE] = {"change ", " to ", " at "},
        [MEND_ADD_LITERAL] = {"add ", NULL, " at "},
        [MEND_DROP] = {"drop ", NULL, " at "},
        [MEND_MOVE_IN] = {"move ", NULL, " into the condition at "},
        [MEND_MOVE_OUT] = {"move ", NULL, " from the condition to the body at "},
        [MEND_RENAME] = {"rename ", " to ", " everywhere, from "},
        [MEND_SPLIT] = {"make two rules of ", NULL, " at "},
        [MEND_DELETE] = {"delete ", NULL, " at "},
        [MEND_ADD_RULE] = {"add ", NULL, " after "},
        [MEND_SETTING] = {"change -c ", " to ", NULL},
    };
    const char *verb = FORMS[mend->kind].verb;
    char *subject = slice_copy(arena, slice_of(mend->subject));
    for (char *line_end = subject; (line_end = strchr(line_end, '\n')) != NULL;) {
        *line_end = ' ';
    }
    SENTENCE_ADD(
        arena, words,
        plain(is_first ? string_format(arena, "%c%s", verb[0] - 'a' + 'A', verb + 1) : verb),
        code(INK_PLAIN, subject), plain(FORMS[mend->kind].middle),
        code(INK_STRONG, FORMS[mend->kind].middle != NULL ? mend->result : NULL),
        plain(FORMS[mend->kind].end),
        plain(place_string(arena, (Place){mend->file, .line = mend->line}, true)));
}

Sentence fix_sentence(Arena *arena, const Fix *fix) {
    Sentence words = {0};
    for (uint32_t i = 0; i < fix->mend_count; i++) {
        SENTENCE_ADD(arena, &words,
                     plain(i == 0                    ? NULL
                           : i + 1 < fix->mend_count ? "; "
                                                     : "; and "));
        add_mend(arena, &words, &fix->mends[i], i == 0);
    }
    SENTENCE_ADD(arena, &words, plain("."));
    return words;
}

static const char *goal_words(Arena *arena, const Casebook *book) {
    uint32_t count = 0;
    VEC_EACH (const TestCase, own, &book->cases) {
        count += own->expectations.count;
    }
    return book->asks_only_sat ? "there is a model"
           : count == 1        ? "the expectation holds"
           : count == 2
               ? "both expectations hold"
               : string_format(arena, "all %s hold", counted_words(arena, count, "expectation"));
}

static void add_lead(Document *document, const Remedies *remedies) {
    Arena *arena = document->arena;
    const char *goal = goal_words(arena, &remedies->book);
    const char *tried = counted_words(arena, remedies->tried, "edit");
    const char *words = NULL;
    if (remedies->fixes.count > 0) {
        words =
            string_format(arena, "With %s, %s.",
                          remedies->fixes.count == 1 ? "this fix" : "any one of these fixes", goal);
    } else if (remedies->end == REMEDIES_NEEDLESS) {
        words = string_format(
            arena, "There is nothing to fix: %s.%s", goal,
            remedies->book.asks_only_sat ? " To say what else is wrong, give --expect." : "");
    } else if (remedies->end == REMEDIES_SKIPPED) {
        words = "No fix was looked for, because of --effort none.";
    } else {
        words =
            string_format(arena, "No fix was found among %s%s", tried,
                          remedies->end == REMEDIES_LIMITED ? "; --effort full tries more." : ".");
    }
    DOCUMENT_SAY(document, BLOCK_LEAD, plain(words));
}

/* The lines that change, as they are and as they would be. The patch itself is in the file's own
 * encoding, and has lines around them. */
static void add_lines(Document *document, const Sources *sources, const Edits *edits) {
    Text *out = &document_add(document, BLOCK_LISTING)->listing;
    VEC_LAST(&document->blocks)->is_joined = true;
    edits_write_preview(out, sources, edits);
}

static void add_distinction(Document *document, const Remedies *remedies) {
    Arena *arena = document->arena;
    const Distinction *distinction = remedies->distinction;
    Sentence words = SENTENCE(
        arena, prose(INK_WARNING, "The expectations are too weak to choose. "),
        plain(string_format(arena, "Fix %u, unlike fix %u, gives ", distinction->having + 1,
                            distinction->lacking + 1)),
        plain(distinction->case_path != NULL ? string_format(arena, "%s ", distinction->case_path)
                                             : NULL),
        plain(distinction->shown.count > 0 ? "the answer " : "an answer that shows nothing"));
    sentence_add_symbols(arena, &words, INK_PLAIN, remedies->book.problem->program->symbols,
                         &distinction->shown,
                         document_shown(document, distinction->shown.count, USUAL_ATOMS));
    SENTENCE_ADD(arena, &words, plain(". If that is right, expect it with "),
                 code(INK_PLAIN, "model"), plain("; if not, rule out what is wrong in it with "),
                 code(INK_PLAIN, "never"), plain("."));
    document_add_words(document, BLOCK_PARAGRAPH, words);
}

static void add_suspects(Document *document, const Remedies *remedies) {
    const Sources *sources = remedies->book.problem->program->sources;
    const uint32_t shown =
        remedies->suspects.count < USUAL_SUSPECTS ? remedies->suspects.count : USUAL_SUSPECTS;
    document_add_heading(document, "Suspects, the likeliest first");
    document_add(document, BLOCK_TABLE);
    for (uint32_t i = 0; i < shown; i++) {
        const Span span = remedies->suspects.items[i];
        Text text = text_new(document->arena);
        sources_write_compact(&text, sources, span);
        document_add_row(document, (Row){.place = {sources_file_of(sources, span)->name,
                                                   .line = sources_line(sources, span)},
                                         .remark = SENTENCE(document->arena,
                                                            code(INK_PLAIN, text_string(&text)))});
    }
}

StringVec remedies_notes(Arena *arena, const Remedies *remedies) {
    StringVec notes = {0};
    if (remedies->refusal != NULL) {
        VEC_PUSH(
            arena, &notes,
            string_format(arena, "As it is, the program cannot be tested: %s", remedies->refusal));
    }
    if (remedies->end == REMEDIES_STOPPED) {
        VEC_PUSH(arena, &notes, "The search was stopped, so a likelier fix may have been missed.");
    }
    if (remedies->breakdowns > 0) {
        VEC_PUSH(arena, &notes,
                 string_format(arena,
                               "clingo failed in %s, so it is not known if a fix was missed.",
                               counted_words(arena, remedies->breakdowns, "run")));
    }
    return notes;
}

void fix_word(Document *document, const void *data) {
    const Remedies *remedies = data;
    Arena *arena = document->arena;
    const StringVec notes = remedies_notes(arena, remedies);
    document_begin(document, "Fixes", &notes, NULL);
    add_lead(document, remedies);
    for (uint32_t i = 0; i < remedies->fixes.count; i++) {
        const Fix *fix = &remedies->fixes.items[i];
        Sentence words = SENTENCE(arena, prose(INK_STRONG, string_format(arena, "%u. ", i + 1)));
        sentence_append(arena, &words, fix_sentence(arena, fix));
        document_add_words(document, BLOCK_PARAGRAPH, words);
        add_lines(document, remedies->book.problem->program->sources, &fix->amendment.edits);
    }
    if (remedies->distinction != NULL) {
        add_distinction(document, remedies);
    } else if (remedies->fixes.count > 1 && !remedies->book.asks_only_sat) {
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                     plain("The expectations do not choose between them. Another case might."));
    }
    if (remedies->fixes.count == 0 && remedies->suspects.count > 0) {
        add_suspects(document, remedies);
    } else if (remedies->fixes.count > 0 && remedies->fixes.items[0].amendment.edits.count > 0) {
        DOCUMENT_SAY(
            document, BLOCK_PARAGRAPH,
            prose(INK_FAINT, "-o NAME.patch saves the first, for git apply or patch -p1."));
    }
}
