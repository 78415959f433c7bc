#include "base/counts.h"
#include "base/symbol_write.h"
#include "questions/explain/answer.h"
#include "questions/explain/like_causes.h"
#include "report/parts/closest_rows.h"
#include "report/parts/findings.h"
#include "report/parts/pitfalls.h"
#include "report/parts/proof_json.h"
#include "report/parts/proof_rows.h"
#include "report/parts/reason_rows.h"
#include "report/parts/standing_rows.h"
#include "report/parts/values.h"

enum {
    LONGEST_VALUE = 160,
    LONGEST_GENERATED = 100,
    USUAL_ATOMS = 12,
    USUAL_NAMES = 30,
    USUAL_CAUSES = 12,
    USUAL_FINDINGS = 3
};

typedef struct {
    Document *document;
    const Proofs *proofs;
    ProofWriter *writer;
    bool has_generated_labels; /* a long term of them says less than the proof does */
} Teller;

const char *explain_conjunction_words(Arena *arena, const Explanation *explanation) {
    const BodyInstance *instance = &explanation->together->instance;
    return body_words(arena, explanation->world->program, instance->clause, instance->bindings);
}

static const char *title_of(Arena *arena, const Explanation *explanation) {
    if (explanation->together != NULL) {
        return string_format(arena, "Why %s holds", explain_conjunction_words(arena, explanation));
    }
    if (explanation->atoms.count != 1) {
        return string_format(arena, "Why %u atoms hold", explanation->atoms.count);
    }
    const Symbols *symbols = explanation->world->proofs->program->symbols;
    return string_format(arena, "Why %s holds",
                         symbol_spelling(arena, symbols, explanation->atoms.items[0].atom));
}

static bool has_generated_labels(Arena *arena, const Explanation *explanation) {
    const Proofs *proofs = explanation->world->proofs;
    const IdVec *roots = &explanation->world->roots;
    const bool *is_used = proofs_steps_under(arena, proofs, roots->items, roots->count);
    for (StepId step = 0; step < proofs->steps.count; step++) {
        if (is_used[step] && proofs->steps.items[step].label != CAUSE_ONE &&
            step_label_is_generated(proofs, step)) {
            return true;
        }
    }
    return false;
}

/* Tells whether it gave the whole value. */
static bool add_headline(const Teller *teller, const AtomCauses *atom) {
    Document *document = teller->document;
    Arena *arena = document->arena;
    CauseStore *store = teller->proofs->causes;
    const Phrase name = symbol_phrase(arena, INK_STRONG, cause_store_symbols(store), atom->atom);
    const char *value = value_words(
        arena, store, atom, teller->has_generated_labels ? LONGEST_GENERATED : LONGEST_VALUE);
    const char *partial = partial_words(arena, atom);
    if (value == NULL && document->medium == MEDIUM_PICTURE && !teller->has_generated_labels) {
        value = factored_value_words(arena, store, atom);
    }
    if (value != NULL) {
        DOCUMENT_SAY(document, BLOCK_VALUE, name, code(INK_PLAIN, " = "), code(INK_LABEL, value));
    } else {
        DOCUMENT_SAY(document, BLOCK_LEAD, name, plain(" holds."));
    }
    if (partial != NULL) {
        DOCUMENT_SAY(document, BLOCK_LEAD, prose(INK_WARNING, partial));
    }
    return value != NULL && partial == NULL;
}

/* `as cause 1, with a, b in place of c, d` */
static Sentence likeness_sentence(const Teller *teller, const Likeness *likeness) {
    Arena *arena = teller->document->arena;
    const Symbols *symbols = teller->proofs->program->symbols;
    const Difference *difference = &likeness->difference;
    Sentence words =
        SENTENCE(arena, plain(string_format(arena, ": as cause %u", likeness->model + 1)));
    if (difference->added.count > 0) {
        SENTENCE_ADD(arena, &words, plain(", with "));
        sentence_add_symbols(arena, &words, INK_CHOICE, symbols, &difference->added,
                             difference->added.count);
        SENTENCE_ADD(arena, &words, plain(" in place of "));
        sentence_add_symbols(arena, &words, INK_PLAIN, symbols, &difference->dropped,
                             difference->dropped.count);
    }
    if (difference->reproved != NO_SYMBOL) {
        SENTENCE_ADD(arena, &words, plain(", with another proof of "),
                     symbol_phrase(arena, INK_PLAIN, symbols, difference->reproved));
    }
    SENTENCE_ADD(arena, &words,
                 plain(difference->branches.count > 0 ? ", but for this part" : NULL));
    return words;
}

static void add_like_cause(const Teller *teller, const AtomCauses *atom, uint32_t index,
                           const Likeness *likeness) {
    Document *document = teller->document;
    Arena *arena = document->arena;
    const bool is_picture = document->medium == MEDIUM_PICTURE;
    if (is_picture && likeness->difference.branches.count > 0 &&
        likeness->difference.added.count == 0) {
        return;
    }
    Sentence words = SENTENCE(arena, prose(INK_STRONG, cause_heading(arena, atom, index)));
    sentence_append(arena, &words, likeness_sentence(teller, likeness));
    if (!atom->causes[index].minimal && !is_picture) {
        SENTENCE_ADD(arena, &words, prose(INK_WARNING, " (" UNDECIDED_MINIMALITY ")"));
    }
    document_add_words(document,
                       is_picture                                ? BLOCK_LEAD
                       : likeness->difference.branches.count > 0 ? BLOCK_HEADING
                                                                 : BLOCK_PARAGRAPH,
                       words);
    VEC_EACH (const StepId, branch, &likeness->difference.branches) {
        document_add_proof(teller->writer, *branch);
    }
    document->is_folded = true;
}

/* A long term would push the proof out of sight, and only makes sense after it. */
static void add_cause(const Teller *teller, const AtomCauses *atom, uint32_t index, bool is_said) {
    Document *document = teller->document;
    Arena *arena = document->arena;
    CauseStore *store = teller->proofs->causes;
    const ProvedCause *cause = &atom->causes[index];
    const bool is_short = cause_words(arena, store, cause->cause, SHORT_TERM).remark == NULL;
    const bool is_alone = atom->complete && atom->cause_count == 1 && cause->minimal;
    const bool has_term = !(is_alone && is_said) &&
                          (is_short || !teller->has_generated_labels || document->style->unfold);
    if (!is_alone) {
        Sentence *heading =
            &document_add_heading(document, cause_heading(arena, atom, index))->words;
        if (is_short) {
            SENTENCE_ADD(arena, heading, plain(": "));
            sentence_append(arena, heading, cause_sentence(arena, store, cause, SHORT_TERM));
        } else if (!has_term && !cause->minimal) {
            SENTENCE_ADD(arena, heading, prose(INK_WARNING, " (" UNDECIDED_MINIMALITY ")"));
        }
    }
    document_add_proof(teller->writer, cause->proof);
    if (has_term && !is_short) {
        DocumentBlock *term = DOCUMENT_SAY(document, BLOCK_PARAGRAPH, plain("= "));
        term->indent = ROW_INDENT;
        sentence_append(arena, &term->words, cause_sentence(arena, store, cause, LONG_TERM));
    }
}

/* A picture has no room for the term of each cause, where text says this. */
static void add_doubts(Document *document, const AtomCauses *atom) {
    Text numbers = text_new(document->arena);
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        if (!atom->causes[i].minimal) {
            text_format(&numbers, "%s%u", numbers.length > 0 ? ", " : "", i + 1);
        }
    }
    if (numbers.length > 0) {
        DOCUMENT_SAY(document, BLOCK_LEAD, plain("Cause "), plain(text_string(&numbers)),
                     plain(": " UNDECIDED_MINIMALITY "."));
    }
}

static void add_atom(const Teller *teller, const AtomCauses *atom) {
    Document *document = teller->document;
    if (document->is_excerpted && document->medium != MEDIUM_PICTURE) {
        document_add_proof(teller->writer, atom->causes[0].proof);
    }
    if (document->is_excerpted) {
        return;
    }
    const bool is_said = add_headline(teller, atom),
               is_picture = document->medium == MEDIUM_PICTURE;
    const uint32_t shown = document_shown(document, atom->cause_count, USUAL_CAUSES);
    const Likeness *likenesses =
        find_like_causes(document->arena, teller->proofs, atom, shown, document->style);
    for (uint32_t i = 0; i < shown; i++) {
        if (likenesses[i].model != NO_ID) {
            add_like_cause(teller, atom, i, &likenesses[i]);
        } else if (!is_picture) {
            add_cause(teller, atom, i, is_said);
        }
    }
    if (is_picture) {
        add_doubts(document, atom);
    } else {
        document_say_rest(document, atom->cause_count - shown, "cause");
    }
}

static void add_other_atoms(Document *document, const Explanation *explanation, uint32_t first) {
    Arena *arena = document->arena;
    SymbolVec others = {0};
    for (uint32_t i = first; i < explanation->atoms.count; i++) {
        VEC_PUSH(arena, &others, explanation->atoms.items[i].atom);
    }
    if (others.count > 0) {
        const char *lead =
            string_format(arena, "… and %s: ", counted_words(arena, others.count, "more atom"));
        sentence_add_symbols(arena,
                             &DOCUMENT_SAY(document, BLOCK_LEAD, prose(INK_WARNING, lead))->words,
                             INK_PLAIN, explanation->world->proofs->program->symbols, &others,
                             document_shown(document, others.count, USUAL_NAMES));
    }
}

static bool rests_on_choices(const Explanation *explanation) {
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        if (explanation->world->proofs->steps.items[atom->causes[0].proof].is_open) {
            return true;
        }
    }
    return false;
}

/* A node that shows only its atom or its label has no place to name the background. */
static void add_background_caveat(Document *document, const Explanation *explanation) {
    const Style *style = document->style;
    if (document->medium == MEDIUM_PICTURE && style->detail != DETAIL_FULL &&
        style->view != VIEW_CHAINS && !style->unfold && !style_selects(style) &&
        rests_on_choices(explanation)) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, plain("What holds whatever is chosen is left out."));
    }
}

/* What is absorbed under generated labels is nothing that the author wrote, or could remove. */
static bool is_beside_the_story(const Proofs *proofs, const Finding *finding, bool is_generated) {
    if (is_absorption(finding->kind) && is_generated) {
        return true;
    }
    VEC_EACH (const FindingMark, mark, &finding->marks) {
        if (proofs->steps.items[mark->premise != NO_ID ? mark->premise : mark->step].is_open) {
            return false;
        }
    }
    return true;
}

/* One about a rule that no proof uses is about the steps of that rule's head. */
static bool is_about_shown(const Proofs *proofs, const Finding *finding, const Table *shown) {
    VEC_EACH (const FindingMark, mark, &finding->marks) {
        if (table_has(shown, mark->step)) {
            return true;
        }
    }
    for (StepId step = 0; finding->marks.count == 0 && step < proofs->steps.count; step++) {
        if (proofs->steps.items[step].atom == finding->atom && table_has(shown, step)) {
            return true;
        }
    }
    return false;
}

/* Where the background is folded, so are the findings about it. */
void explain_word_findings(Document *document, const Explanation *explanation,
                           const Table *shown_steps) {
    const Proofs *proofs = explanation->world->proofs;
    const bool is_generated = has_generated_labels(document->arena, explanation);
    const Findings *findings = &explanation->findings;
    const bool is_story = rests_on_choices(explanation) && !document->style->unfold;
    IdVec told = {0};
    for (uint32_t i = 0; i < findings->list.count; i++) {
        const Finding *finding = &findings->list.items[i];
        if ((!is_story || !is_beside_the_story(proofs, finding, is_generated)) &&
            (shown_steps == NULL || is_about_shown(proofs, finding, shown_steps))) {
            VEC_PUSH(document->arena, &told, i);
        }
    }
    document->is_folded |= told.count < findings->list.count;
    if (told.count > 0) {
        const uint32_t shown = document_shown(document, told.count, USUAL_FINDINGS);
        document_add_findings_heading(document, told.count, FINDINGS_SCOPE);
        document_add(document, BLOCK_LIST)->is_pictured = true;
        for (uint32_t i = 0; i < shown; i++) {
            document_add_finding(document, explanation->world->proofs->program,
                                 &findings->list.items[told.items[i]], told.items[i] + 1);
        }
        document_add_rest(document, 0, told.count - shown, "finding");
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, code(INK_FAINT, "causaldbg redundancy"),
                     prose(INK_FAINT, " says what is safe to remove."));
    }
    if (told.count > 0 || !is_story) {
        const StringVec undecided =
            undecided_words(document->arena, explanation->world->program, findings);
        document_add_caveats(document, "Redundancy is undecided: ", &undecided);
    }
}

static void add_standings(Document *document, const Explanation *explanation) {
    const Standings *standings = explanation->standings;
    const Symbols *symbols = explanation->world->proofs->program->symbols;
    for (uint32_t i = 0; i < explanation->atoms.count; i++) {
        if (standing_is_told(&standings->list.items[i])) {
            const Phrase name = symbol_phrase(document->arena, INK_STRONG, symbols,
                                              explanation->atoms.items[i].atom);
            const uint32_t first = document->blocks.count;
            document_add_standing(document, standings, &standings->list.items[i],
                                  SENTENCE(document->arena, name), true);
            for (uint32_t block = first; block < document->blocks.count; block++) {
                document->blocks.items[block]->topic = i + 1;
            }
        }
    }
    document_add_postponed(document, standings);
}

static void add_together(Document *document, const Explanation *explanation) {
    const Together *together = explanation->together;
    DOCUMENT_SAY(document, BLOCK_LEAD,
                 code(INK_STRONG, explain_conjunction_words(document->arena, explanation)),
                 plain(together->is_in_candidate ? " is true in this candidate."
                       : together->closest.literal_count > 1
                           ? " hold in one model: nothing forbids them together."
                           : " holds in this model: nothing forbids it."));
    if (together->instance.has_repeat) {
        DOCUMENT_SAY(document, BLOCK_LEAD,
                     plain("Two literals match one atom here. To ask for two atoms, add a "
                           "comparison such as "),
                     code(INK_PLAIN, "X != Y"), plain("."));
    }
    if (!together->is_in_candidate) {
        document_add_closest(document, explanation->world->program, &together->closest);
    }
}

static void add_absent(Document *document, const Together *together, ProofWriter *proofs) {
    if (together == NULL || together->reasons == NULL) {
        return;
    }
    ReasonWriter *writer = reason_writer_new(document, together->reasons);
    const uint32_t count = together->instance.absent.count;
    const uint32_t shown = document_shown(document, count, USUAL_ATOMS);
    for (ReasonId reason = 0; reason < shown; reason++) {
        document_add(document, BLOCK_OUTLINE)->indent = 0;
        document_add_reason(writer, reason);
    }
    document_say_rest(document, count - shown, "false atom");
    document_add_evidence(writer, proofs);
}

void explain_word(Document *document, const void *data) {
    const Explanation *explanation = data;
    const Proofs *proofs = explanation->world->proofs;
    document_begin(document, title_of(document->arena, explanation),
                   document->style->is_sequel ? NULL : &explanation->notes,
                   document->style->is_sequel ? NULL : explanation->world);
    if (explanation->together != NULL && !document->style->is_sequel) {
        add_together(document, explanation);
    }
    if (explanation->standings != NULL) {
        add_standings(document, explanation);
    }
    document_add_hints(document, explanation->hints);
    if (document->style->is_sequel) {
        return;
    }
    if (document->medium == MEDIUM_PAGE) {
        add_absent(document, explanation->together, proof_writer_new(document, proofs));
        document->explored = explanation->atoms.count > 0 ? explanation : NULL;
        return;
    }
    const uint32_t first_proof = document->blocks.count;
    const Teller teller = {document, proofs, proof_writer_new(document, proofs),
                           has_generated_labels(document->arena, explanation)};
    const uint32_t shown = document_shown(document, explanation->atoms.count, USUAL_ATOMS);
    for (uint32_t i = 0; i < shown; i++) {
        add_atom(&teller, &explanation->atoms.items[i]);
    }
    add_other_atoms(document, explanation, shown);
    add_absent(document, explanation->together, teller.writer);
    if (first_proof < document->blocks.count) {
        document->blocks.items[first_proof]->is_joined = false;
    }
    add_background_caveat(document, explanation);
    if (document->medium != MEDIUM_PICTURE && !document->is_excerpted) {
        explain_word_findings(document, explanation,
                              document->is_folded || document->passes_over
                                  ? proof_writer_steps(teller.writer)
                                  : NULL);
    }
}
