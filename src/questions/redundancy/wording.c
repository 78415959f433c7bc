/* What can be removed comes first and in full. The rest takes a line each, or less. */
#include "base/counts.h"
#include "questions/redundancy/answer.h"
#include "report/parts/findings.h"
#include "report/phrases.h"
#include "syntax/write/plain.h"

enum {
    MOST_IN_FULL = 5,
    USUAL_ROWS = 10,
    USUAL_ASIDES = 3,
    LONGEST_SOURCE = 36,
    LONGEST_REMARK = 120
};

typedef struct {
    Document *document;
    const Redundancy *redundancy;
    const Program *program;
} Writer;

typedef enum {
    SECTION_SAFE,
    SECTION_SAFE_UNUSED, /* often meant for another input */
    SECTION_SAFE_FACTS,  /* if they are many, as in generated input */
    SECTION_KEEP,
    SECTION_UNKNOWN,
    SECTION_VALUES,
    SECTION_NOT_GROUNDED, /* only counted */
    SECTION_COUNT,
} Section;

static Section section_of(const Finding *finding, bool is_crowded) {
    static const Section BY_ADVICE[] = {[ADVICE_REMOVE] = SECTION_SAFE,
                                        [ADVICE_KEEP] = SECTION_KEEP,
                                        [ADVICE_UNKNOWN] = SECTION_UNKNOWN,
                                        [ADVICE_NONE] = SECTION_VALUES};
    if (finding->safety == SAFETY_NOT_GROUNDED) {
        return SECTION_NOT_GROUNDED;
    }
    const Section section = BY_ADVICE[finding_advice(finding)];
    if (section == SECTION_SAFE && finding->kind == FINDING_UNUSED_RULE) {
        return SECTION_SAFE_UNUSED;
    }
    return section == SECTION_SAFE && is_crowded && statement_is_fact(finding->statement)
               ? SECTION_SAFE_FACTS
               : section;
}

static Phrase source_of(const Writer *writer, const Finding *finding) {
    Arena *arena = writer->document->arena;
    Text source = text_new(arena);
    plain_write_span(&source, writer->program->sources, finding->span);
    return code(INK_PLAIN, abbreviated(arena, text_string(&source), LONGEST_SOURCE));
}

static Sentence harm_words(const Writer *writer, const Finding *finding) {
    Arena *arena = writer->document->arena;
    const Symbols *symbols = writer->program->symbols;
    if (finding->safety == SAFETY_BINDS) {
        return SENTENCE(arena, plain("it alone binds "),
                        code(INK_STRONG, symbol_text(symbols, finding->variable).bytes));
    }
    if (finding->witness == NO_SYMBOL) {
        return SENTENCE(arena, plain(finding->safety == SAFETY_FILTERS
                                         ? "without it, the rule would rule out a model"
                                         : "without it, there would be more models"));
    }
    static const char *const LEADS[] = {
        [SAFETY_NEEDED] = "a model needs it for ",
        [SAFETY_CONSTRAINS] = "it is a constraint: it rules out models by deriving ",
        [SAFETY_FILTERS] = "without it, the rule would also derive ",
        [SAFETY_ADMITS] = "without it, there would be another model, with ",
    };
    return SENTENCE(arena, plain(LEADS[finding->safety]),
                    symbol_phrase(arena, INK_STRONG, symbols, finding->witness));
}

/* The equation or the example, unless it is too long for a row. */
static Sentence remark_of(const Writer *writer, const Finding *finding) {
    Arena *arena = writer->document->arena;
    if (finding_advice(finding) == ADVICE_KEEP) {
        return harm_words(writer, finding);
    }
    const char *title = finding_title(arena, finding);
    const char *because = finding_because(arena, writer->program, finding);
    const char *full =
        finding_advice(finding) == ADVICE_NONE && because != NULL
            ? string_format(arena, "%s: %s", title, because)
        : finding->instance_total > 1
            ? string_format(arena, "%s%s", title, finding_example(arena, writer->program, finding))
            : finding_summary(arena, writer->program, finding);
    const bool fits = strlen(full) <= LONGEST_REMARK || writer->document->style->unfold;
    writer->document->is_folded |= !fits;
    return SENTENCE(arena, plain(fits ? full : title));
}

static void add_rows(const Writer *writer, const IdVec *members, uint32_t usual) {
    Document *document = writer->document;
    DocumentBlock *table = document_add(document, BLOCK_TABLE);
    table->indent = ROW_INDENT;
    table->is_pictured = true;
    const uint32_t shown = document_shown(document, members->count, usual);
    for (uint32_t i = 0; i < shown; i++) {
        const Finding *finding = &writer->redundancy->findings.list.items[members->items[i]];
        document_add_row(
            document,
            (Row){.number = document->medium == MEDIUM_PICTURE ? members->items[i] + 1 : 0,
                  .subject = SENTENCE(document->arena, source_of(writer, finding)),
                  .place = place_of_span(writer->program->sources, finding->span),
                  .remark = remark_of(writer, finding)});
    }
    document_add_rest(document, 0, members->count - shown, "finding");
}

static void add_in_full(const Writer *writer, const IdVec *members) {
    document_add(writer->document, BLOCK_LIST)->is_pictured = true;
    VEC_EACH (const uint32_t, index, members) {
        document_add_finding(writer->document, writer->program,
                             &writer->redundancy->findings.list.items[*index], *index + 1);
    }
}

static void add_section(const Writer *writer, Section section, const IdVec *members) {
    static const struct {
        const char *heading, *link; /* the link, if any, leads to the scope */
        uint32_t usual;
    } SECTIONS[] = {
        [SECTION_SAFE] = {"Safe to remove", NULL, USUAL_ROWS},
        [SECTION_SAFE_UNUSED] = {"Safe to remove, unless another input needs them", NULL,
                                 USUAL_ROWS},
        [SECTION_SAFE_FACTS] = {"Facts that are safe to remove", NULL, USUAL_ASIDES},
        [SECTION_KEEP] = {"Keep these", ", although they add nothing ", USUAL_ROWS},
        [SECTION_UNKNOWN] = {"Not known to be safe to remove", ", although they add nothing ",
                             USUAL_ASIDES},
        [SECTION_VALUES] = {"Only about causal values", " ", USUAL_ASIDES},
    };
    const char *link = SECTIONS[section].link;
    DOCUMENT_SAY(writer->document, BLOCK_HEADING, prose(INK_STRONG, SECTIONS[section].heading),
                 plain(link), plain(link != NULL ? writer->redundancy->scope : NULL), plain(":"));
    if (section == SECTION_SAFE && members->count <= MOST_IN_FULL) {
        add_in_full(writer, members);
    } else {
        add_rows(writer, members, SECTIONS[section].usual);
    }
}

static void add_lead(const Writer *writer, uint32_t safe) {
    Document *document = writer->document;
    const Redundancy *redundancy = writer->redundancy;
    if (safe > 0) {
        DOCUMENT_SAY(document, BLOCK_LEAD,
                     prose(INK_STRONG, counted_words(document->arena, safe, "finding")),
                     prose(INK_STRONG, safe == 1 ? " is safe to act on." : " are safe to act on."),
                     plain(safe == 1 ? " That" : " Each, taken alone,"),
                     plain(" keeps every stable model of this input."));
    } else if (redundancy->findings.list.count > 0 || redundancy->only_safe) {
        DOCUMENT_SAY(document, BLOCK_LEAD,
                     prose(INK_STRONG, "No finding is proved safe to act on."));
    } else {
        document_add_findings_heading(document, 0, redundancy->scope);
    }
}

static void add_doubts(const Writer *writer, uint32_t ungrounded) {
    const Redundancy *redundancy = writer->redundancy;
    Document *document = writer->document;
    bool is_between_calls = false;
    VEC_EACH (const Finding, finding, &redundancy->findings.list) {
        is_between_calls |= finding->safety == SAFETY_BETWEEN_CALLS;
    }
    if (ungrounded > 0) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, plain("Passed over: "),
                     plain(counted_words(document->arena, ungrounded, "rule")),
                     plain(" in parts that are not grounded."));
    }
    if (is_between_calls) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     plain("What may matter at another step, with another part, or "
                           "once an external is set, is never called safe."));
    }
    if (redundancy->untold > 0) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, "Undecided: "),
                     plain("whether it is safe to act on "),
                     plain(counted_words(document->arena, redundancy->untold, "other finding")),
                     plain("; run it without --safe to see more."));
    }
    const StringVec undecided =
        undecided_words(document->arena, writer->program, &redundancy->findings);
    document_add_caveats(document, "Undecided: ", &undecided);
}

void redundancy_word(Document *document, const void *data) {
    const Redundancy *redundancy = data;
    const Writer writer = {document, redundancy, redundancy->world->program};
    document_begin(document, "Redundancy", &redundancy->notes, redundancy->world);
    const Findings *findings = &redundancy->findings;
    uint32_t safe = 0;
    VEC_EACH (const Finding, finding, &findings->list) {
        safe += finding_advice(finding) == ADVICE_REMOVE;
    }
    add_lead(&writer, safe);
    IdVec sections[SECTION_COUNT] = {0};
    for (uint32_t i = 0; i < findings->list.count; i++) {
        IdVec *members = &sections[section_of(&findings->list.items[i], safe > MOST_IN_FULL)];
        VEC_PUSH(document->arena, members, i);
    }
    for (Section section = SECTION_SAFE; section <= SECTION_VALUES; section++) {
        if (sections[section].count > 0) {
            add_section(&writer, section, &sections[section]);
        }
    }
    add_doubts(&writer, sections[SECTION_NOT_GROUNDED].count);
}
