#include "report/parts/findings.h"

#include "base/counts.h"
#include "report/notation/ink.h"

const char *finding_kind_words(FindingKind kind) {
    static const char *const WORDS[] = {
        [FINDING_REDUNDANT_PREMISE] = "redundant premise",
        [FINDING_REDUNDANT_RULE] = "redundant rule",
        [FINDING_UNUSED_RULE] = "unused rule",
        [FINDING_ABSORBED_CAUSE] = "absorbed cause",
        [FINDING_ABSORBED_CHAIN] = "absorbed chain",
    };
    return WORDS[kind];
}

const char *finding_instances_words(Arena *arena, const Finding *finding) {
    if (finding->instance_total <= 1) {
        return NULL;
    }
    Text words = text_new(arena);
    if (finding->instances == finding->instance_total) {
        text_put(&words, "in all ");
    } else {
        text_put(&words, "in ");
        count_write(&words, finding->instances);
        text_put(&words, " of ");
    }
    counted_write(&words, finding->instance_total, "instance");
    return text_string(&words);
}

const char *finding_title(Arena *arena, const Finding *finding) {
    const char *kind = finding_kind_words(finding->kind);
    const char *instances = finding_instances_words(arena, finding);
    return instances != NULL ? string_format(arena, "%s %s", kind, instances) : kind;
}

static void write_line(Text *out, const Style *style, Ink ink, const char *lead,
                       const char *words) {
    ink_write(out, style, INK_FAINT, lead);
    ink_write(out, style, ink, words);
    text_put_char(out, '\n');
}

void finding_write_text(Text *out, const Program *program, const Finding *finding,
                        const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const Location location = sources_locate(program->sources, finding->span);
    if (location.file != NULL) {
        ink_write(out, style, INK_STRONG,
                  string_format(scratch, "%s:%u:%u: ", location.file, location.line,
                                location_column(&location)));
    }
    ink_write(out, style, INK_WARNING, finding_title(scratch, finding));
    text_put(out, finding_summary_lead(finding));
    write_line(out, style, INK_PLAIN, "", finding->summary);
    location_write_caret(out, &location, "    ");
    if (finding->because != NULL) {
        write_line(out, style, INK_PLAIN, "    because ", finding->because);
    }
    arena_free(scratch);
}

void findings_write_heading(Text *out, uint32_t count, const char *scope, const Style *style) {
    ink_begin(out, style, INK_STRONG);
    if (count > 0) {
        counted_write(out, count, "redundancy finding");
    } else {
        text_put(out, "No redundancy found");
    }
    ink_end(out, style, INK_STRONG);
    text_format(out, " %s%s\n", scope, count > 0 ? ":" : ".");
}

void findings_write_text(Text *out, const Program *program, const Findings *findings,
                         const char *scope, uint32_t most, const Style *style) {
    const uint32_t count = findings->list.count;
    const uint32_t shown = most != 0 && most < count ? most : count;
    findings_write_heading(out, count, scope, style);
    for (uint32_t i = 0; i < shown; i++) {
        text_put_char(out, '\n');
        finding_write_text(out, program, &findings->list.items[i], style);
    }
    if (shown < count) {
        text_format(out, "\n… and %u more; `causaldbg redundancy` lists them all.\n",
                    count - shown);
    }
    text_put(out, count > 0 && findings->undecided.count > 0 ? "\n" : "");
    VEC_EACH (const char *const, sentence, &findings->undecided) {
        ink_write(out, style, INK_WARNING, "Undecided: ");
        write_line(out, style, INK_PLAIN, "", *sentence);
    }
}

static void write_finding(Json *json, const Program *program, const Finding *finding) {
    const Location location = sources_locate(program->sources, finding->span);
    json_begin_object(json, NULL);
    json_put_string(json, "kind", finding_kind_name(finding->kind));
    if (location.file != NULL) {
        json_put_string(json, "file", location.file);
        json_put_number(json, "line", location.line);
        json_put_number(json, "column", location_column(&location));
    }
    if (finding->atom != NO_SYMBOL) {
        json_put_symbol(json, "atom", program->symbols, finding->atom);
    }
    if (finding->premise != NO_SYMBOL) {
        json_put_symbol(json, "premise", program->symbols, finding->premise);
    }
    if (finding->instance_total > 0) {
        json_put_number(json, "instances", finding->instances);
        json_put_number(json, "examined", finding->instance_total);
    }
    json_put_string(json, "summary", finding->summary);
    if (finding->because != NULL) {
        json_put_string(json, "because", finding->because);
    }
    json_end_object(json);
}

void json_put_findings(Json *json, const Program *program, const Findings *findings) {
    json_begin_array(json, "findings");
    VEC_EACH (const Finding, finding, &findings->list) {
        write_finding(json, program, finding);
    }
    json_end_array(json);
    if (findings->undecided.count > 0) {
        json_put_strings(json, "undecided", findings->undecided.items, findings->undecided.count);
    }
}
