#include "questions/why_unsat/conflict_wording.h"

#include "analysis/phrases.h"
#include "base/counts.h"
enum { USUAL_CULPRITS = 12, USUAL_INSTANCES = 8, LONGEST_RULE = 400 };

const char *requirement_words(RequirementKind kind) {
    static const char *const WORDS[] = {
        [REQUIREMENT_CONSTRAINT] = "constraint",   [REQUIREMENT_BOUNDS] = "bounds",
        [REQUIREMENT_DISJUNCTION] = "disjunction", [REQUIREMENT_CLASH] = "clash of p and -p",
        [REQUIREMENT_ODD_LOOP] = "odd loop",       [REQUIREMENT_EDGE] = "acyclicity",
        [REQUIREMENT_ASSUMPTION] = "assumption",
    };
    return WORDS[kind];
}

Place citation_place(const Citation *citation) {
    return citation->file != NULL ? (Place){citation->file, .line = citation->line}
                                  : (Place){.file = "--assume"};
}

Row citation_row(Arena *arena, const Citation *citation, const char *rule) {
    return (Row){.place = citation_place(citation),
                 .remark = SENTENCE(arena, prose(INK_FAILURE, requirement_words(citation->kind)),
                                    plain("  "),
                                    code(INK_STRONG, abbreviated(arena, rule, LONGEST_RULE)))};
}

static bool differ_only_in_spaces(const char *left, const char *right) {
    while (*left != '\0' || *right != '\0') {
        left += strspn(left, " ");
        right += strspn(right, " ");
        if (*left != *right) {
            return false;
        }
        left += *left != '\0';
        right += *right != '\0';
    }
    return true;
}

static void add_detail(Document *document, Phrase words) {
    document_add_row(document, (Row){.depth = 1, .subject = SENTENCE(document->arena, words)});
}

static void add_culprit(Document *document, const Culprit *culprit, bool is_narrowed) {
    Arena *arena = document->arena;
    const StringVec *instances = &culprit->instances;
    const bool repeats_rule = instances->count == 1 &&
                              (culprit->citation.kind == REQUIREMENT_ASSUMPTION ||
                               differ_only_in_spaces(instances->items[0], culprit->citation.rule));
    const uint32_t count = repeats_rule || !is_narrowed ? 0 : instances->count;
    const uint32_t shown = document_shown(document, count, USUAL_INSTANCES);
    document_add_row(document, citation_row(arena, &culprit->citation, culprit->citation.rule));
    for (uint32_t i = 0; i < shown; i++) {
        add_detail(document,
                   code(INK_PLAIN, abbreviated(arena, instances->items[i], LONGEST_RULE)));
    }
    document_add_rest(document, 1, count - shown, "instance");
    if (!is_narrowed && instances->count > 1) {
        add_detail(document,
                   plain(string_format(arena, "at most %s",
                                       counted_words(arena, instances->count, "instance"))));
    }
    if (culprit->loop != NULL && is_narrowed) {
        add_detail(document, plain(culprit->loop));
    }
}

void document_add_conflict(Document *document, const Conflict *conflict) {
    const uint32_t count = conflict->culprits.count;
    const uint32_t shown = document_shown(document, count, USUAL_CULPRITS);
    DocumentBlock *block = document_add(document, BLOCK_OUTLINE);
    block->is_joined = block->is_pictured = true;
    for (uint32_t i = 0; i < shown; i++) {
        add_culprit(document, &conflict->culprits.items[i], conflict->is_narrowed);
    }
    document_add_rest(document, 0, count - shown, "rule");
    if (!conflict->is_minimal || !conflict->is_narrowed) {
        const char *caveat =
            !conflict->is_minimal
                ? "This conflict is not minimal, or not proved so: time ran out (see --time-limit)."
                : "Each rule is needed. The instances are not minimal: too many take part, or time "
                  "ran out.";
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, caveat));
    }
}

void json_put_citation(Json *json, const Citation *citation) {
    json_put_string(json, "kind", requirement_kind_name(citation->kind));
    json_put_string(json, "file", citation->file);
    if (citation->file != NULL) {
        json_put_number(json, "line", citation->line);
    } else {
        json_put_null(json, "line");
    }
    json_put_string(json, "rule", citation->rule);
}

void json_put_conflict(Json *json, const Conflict *conflict) {
    json_begin_array(json, "conflict");
    VEC_EACH (const Culprit, culprit, &conflict->culprits) {
        json_begin_object(json, NULL);
        json_put_citation(json, &culprit->citation);
        json_put_strings(json, "instances", culprit->instances.items, culprit->instances.count);
        if (culprit->loop != NULL) {
            json_put_string(json, "loop", culprit->loop);
        }
        json_end_object(json);
    }
    json_end_array(json);
    json_put_bool(json, "minimal", conflict->is_minimal);
    json_put_bool(json, "narrowed", conflict->is_narrowed);
}
