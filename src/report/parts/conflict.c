#include "report/parts/conflict.h"

#include "analysis/phrases.h"
#include "base/counts.h"
#include "report/notation/rows.h"

enum { MOST_CULPRITS = 12, MOST_INSTANCES = 8, LONGEST_RULE = 160 };

const char *requirement_words(RequirementKind kind) {
    static const char *const WORDS[] = {
        [REQUIREMENT_CONSTRAINT] = "constraint",   [REQUIREMENT_BOUNDS] = "bounds",
        [REQUIREMENT_DISJUNCTION] = "disjunction", [REQUIREMENT_CLASH] = "clash of p and -p",
        [REQUIREMENT_ODD_LOOP] = "odd loop",       [REQUIREMENT_EDGE] = "acyclicity",
        [REQUIREMENT_ASSUMPTION] = "assumption",
    };
    return WORDS[kind];
}

uint32_t items_shown(uint32_t count, uint32_t most) {
    return count <= most ? count : most / 2;
}

const char *rest_words(Arena *arena, uint32_t count, const char *noun) {
    Text words = text_new(arena);
    text_put(&words, "… and ");
    count_write(&words, count);
    text_format(&words, " more %s%s", noun, plural(count));
    return text_string(&words);
}

void citation_write(Text *out, const Citation *citation, const char *rule, const Style *style) {
    Arena *scratch = arena_new(out->arena);
    ink_write(out, style, INK_FAINT,
              citation->file == NULL ? "--assume"
                                     : place_words(scratch, citation->file, citation->line));
    text_put(out, "  ");
    ink_write(out, style, INK_FAILURE, requirement_words(citation->kind));
    text_put(out, "  ");
    ink_write(out, style, INK_STRONG, abbreviated(scratch, rule, LONGEST_RULE));
    text_put_char(out, '\n');
    arena_free(scratch);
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

StringVec culprit_details(Arena *arena, const Culprit *culprit, bool is_narrowed, uint32_t most) {
    const StringVec *instances = &culprit->instances;
    const bool repeats_rule = instances->count == 1 &&
                              (culprit->citation.kind == REQUIREMENT_ASSUMPTION ||
                               differ_only_in_spaces(instances->items[0], culprit->citation.rule));
    const uint32_t count = repeats_rule || !is_narrowed ? 0 : instances->count;
    const uint32_t shown = items_shown(count, most);
    StringVec details = {0};
    for (uint32_t i = 0; i < shown; i++) {
        VEC_PUSH(arena, &details, abbreviated(arena, instances->items[i], LONGEST_RULE));
    }
    if (shown < count) {
        VEC_PUSH(arena, &details, rest_words(arena, count - shown, "instance"));
    }
    if (!is_narrowed && instances->count > 1) {
        Text words = text_new(arena);
        text_put(&words, "at most ");
        counted_write(&words, instances->count, "instance");
        VEC_PUSH(arena, &details, text_string(&words));
    }
    if (culprit->loop != NULL && is_narrowed) {
        VEC_PUSH(arena, &details, culprit->loop);
    }
    return details;
}

const char *conflict_caveat(const Conflict *conflict) {
    if (!conflict->is_minimal) {
        return "This conflict is not minimal, or not proved so: time ran out (see --time-limit).";
    }
    return conflict->is_narrowed ? NULL
                                 : "Each rule is needed. The instances are not minimal: too many "
                                   "take part, or time ran out.";
}

void conflict_write_text(Text *out, const Conflict *conflict, const Style *style,
                         const char *indent) {
    Arena *scratch = arena_new(out->arena);
    const uint32_t count = conflict->culprits.count;
    const uint32_t shown = conflict->is_minimal ? count : items_shown(count, MOST_CULPRITS);
    for (uint32_t i = 0; i < shown; i++) {
        const Culprit *culprit = &conflict->culprits.items[i];
        text_put(out, indent);
        citation_write(out, &culprit->citation, culprit->citation.rule, style);
        const StringVec details =
            culprit_details(scratch, culprit, conflict->is_narrowed,
                            style->max_nodes > MOST_INSTANCES ? style->max_nodes : MOST_INSTANCES);
        RowVec rows = {0};
        VEC_EACH (const char *const, detail, &details) {
            VEC_PUSH(
                scratch, &rows,
                (Row){rows.count + 1 < details.count ? "├─ " : "└─ ", .subject.words = *detail});
        }
        rows_write(out, style, &rows, indent);
    }
    RowVec rows = {0};
    if (shown < count) {
        VEC_PUSH(scratch, &rows,
                 (Row){"", .subject = {INK_WARNING, rest_words(scratch, count - shown, "rule")}});
    }
    if (conflict_caveat(conflict) != NULL) {
        VEC_PUSH(scratch, &rows, (Row){"", .subject = {INK_WARNING, conflict_caveat(conflict)}});
    }
    rows_write(out, style, &rows, indent);
    arena_free(scratch);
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
