#include "report/parts/findings.h"

#include "base/counts.h"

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

/* "in all 40 instances" or "in 3 of 40 instances"; NULL if there is just the one. */
static const char *finding_instances_words(Arena *arena, const Finding *finding) {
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

void document_add_findings_heading(Document *document, uint32_t count, const char *scope) {
    const char *counted = count > 0 ? counted_words(document->arena, count, "redundancy finding")
                                    : "No redundancy found";
    DOCUMENT_SAY(document, count > 0 ? BLOCK_HEADING : BLOCK_LEAD, prose(INK_STRONG, counted),
                 plain(" "), plain(scope), plain(count > 0 ? ":" : "."));
}

void document_add_finding(Document *document, const Program *program, const Finding *finding,
                          uint32_t number) {
    Arena *arena = document->arena;
    Location *location = ARENA_NEW(arena, Location);
    *location = sources_locate(program->sources, finding->span);
    document_add_row(
        document,
        (Row){.number = number,
              .subject = SENTENCE(arena, prose(INK_WARNING, finding_title(arena, finding)),
                                  plain(finding_summary_lead(finding)), plain(finding->summary)),
              .place = {location->file, location->line, location_column(location)},
              .excerpt = location});
    document_add_because(document, finding->because);
}

static void write_finding(Json *json, const Program *program, const Finding *finding) {
    static const char *const HARMS[] = {[SAFETY_NEEDED] = "needed",
                                        [SAFETY_CONSTRAINS] = "constrains",
                                        [SAFETY_FILTERS] = "filters",
                                        [SAFETY_ADMITS] = "admits",
                                        [SAFETY_BINDS] = "binds"};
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
    const Advice advice = finding_advice(finding);
    json_put_verdict(json, "safe",
                     advice == ADVICE_REMOVE ? VERDICT_YES
                     : advice == ADVICE_KEEP ? VERDICT_NO
                                             : VERDICT_UNDECIDED);
    if (advice == ADVICE_KEEP) {
        json_put_string(json, "harm", HARMS[finding->safety]);
    }
    if (finding->witness != NO_SYMBOL) {
        json_put_symbol(json, "witness", program->symbols, finding->witness);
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
