#include "questions/redundancy/answer.h"
#include "report/parts/findings.h"

enum { USUAL_OF_A_KIND = 8, USUAL_MINOR = 8 };

/* So that each kind is seen, each has its own share of the page. */
static void add_major(Document *document, const Program *program, const Findings *findings) {
    uint32_t left[FINDING_KIND_COUNT] = {0}, left_out = 0;
    VEC_EACH (const Finding, finding, &findings->list) {
        left[finding->kind] += !finding->is_minor;
    }
    for (FindingKind kind = 0; kind <= FINDING_ABSORBED_CHAIN; kind++) {
        const uint32_t count = left[kind];
        left[kind] = document_shown(document, count, USUAL_OF_A_KIND);
        left_out += count - left[kind];
    }
    document_add(document, BLOCK_LIST)->is_pictured = true;
    for (uint32_t i = 0; i < findings->list.count; i++) {
        const Finding *finding = &findings->list.items[i];
        if (!finding->is_minor && left[finding->kind] > 0) {
            left[finding->kind]--;
            document_add_finding(document, program, finding, i + 1);
        }
    }
    document_add_rest(document, 0, left_out, "finding");
}

static void add_minor(Document *document, const Program *program, const Findings *findings) {
    Arena *arena = document->arena;
    IdVec minor = {0};
    for (uint32_t i = 0; i < findings->list.count; i++) {
        if (findings->list.items[i].is_minor) {
            VEC_PUSH(arena, &minor, i);
        }
    }
    if (minor.count == 0) {
        return;
    }
    DOCUMENT_SAY(document, BLOCK_HEADING,
                 plain("Minor, since they come from another finding or from going round a cycle:"));
    DocumentBlock *list = document_add(document, BLOCK_LIST);
    list->indent = ROW_INDENT;
    list->is_pictured = true;
    const uint32_t shown = document_shown(document, minor.count, USUAL_MINOR);
    for (uint32_t i = 0; i < shown; i++) {
        const Finding *finding = &findings->list.items[minor.items[i]];
        document_add_row(document,
                         (Row){.number = minor.items[i] + 1,
                               .subject = SENTENCE(arena, plain(finding_title(arena, finding)),
                                                   plain(": "), plain(finding->because)),
                               .place = place_of_span(program->sources, finding->span)});
    }
    document_add_rest(document, 0, minor.count - shown, "finding");
}

void redundancy_word(Document *document, const void *data) {
    const Redundancy *redundancy = data;
    const Findings *findings = &redundancy->findings;
    document_begin(document, "Redundancy", &redundancy->notes, redundancy->world);
    document_add_findings_heading(document, findings->list.count, redundancy->scope);
    add_major(document, redundancy->world->program, findings);
    add_minor(document, redundancy->world->program, findings);
    document_add_caveats(document, "Undecided: ", &findings->undecided);
}
