#include "report/redundancy.h"

#include "base/counts.h"
#include "report/explanation.h"
#include "report/notation/ink.h"
#include "report/parts/findings.h"
#include "report/parts/proof_json.h"

/* The text stays short: past this many findings of one kind, it only counts them. */
enum { MOST_OF_A_KIND = 12, MOST_MINOR = 8 };

static void write_minor(Text *out, const Program *program, const Finding *finding,
                        const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const Location location = sources_locate(program->sources, finding->span);
    ink_write(out, style, INK_FAINT,
              string_format(scratch, "  %s:%u: ", location.file, location.line));
    ink_write(out, style, INK_PLAIN,
              string_format(scratch, "%s: %s", finding_title(scratch, finding), finding->because));
    text_put_char(out, '\n');
    arena_free(scratch);
}

/* Returns how many it leaves out. */
static uint32_t write_findings(Text *out, const Redundancy *redundancy, const Style *style) {
    const Program *program = redundancy->world->program;
    uint32_t of_kind[FINDING_KIND_COUNT] = {0};
    uint32_t minor = 0;
    uint32_t left_out = 0;
    VEC_EACH (const Finding, finding, &redundancy->findings.list) {
        if (finding->is_minor ? ++minor > MOST_MINOR : ++of_kind[finding->kind] > MOST_OF_A_KIND) {
            left_out++;
        } else if (finding->is_minor) {
            text_put(out, minor == 1 ? "\nMinor, since they come from another finding or from "
                                       "going round a cycle:\n"
                                     : "");
            write_minor(out, program, finding, style);
        } else {
            text_put_char(out, '\n');
            finding_write_text(out, program, finding, style);
        }
    }
    return left_out;
}

void redundancy_write_text(Text *out, const Redundancy *redundancy, const Style *style) {
    const Findings *findings = &redundancy->findings;
    notes_write_text(out, &redundancy->notes, style);
    findings_write_heading(out, redundancy->findings.list.count, redundancy->scope, style);
    const uint32_t left_out = write_findings(out, redundancy, style);
    if (left_out > 0) {
        text_put(out, "\n… and ");
        count_write(out, left_out);
        text_put(out, " more; --format json lists them all, and -a ATOM narrows them.\n");
    }
    text_put(out, findings->undecided.count > 0 ? "\n" : "");
    VEC_EACH (const char *const, sentence, &findings->undecided) {
        ink_write(out, style, INK_WARNING, "Undecided: ");
        ink_write(out, style, INK_PLAIN, *sentence);
        text_put_char(out, '\n');
    }
    if (style->show_model) {
        text_put_char(out, '\n');
        model_write_text(out, redundancy->world->program->symbols, redundancy->world->model, style);
    }
}

void redundancy_write_json(Text *out, const Redundancy *redundancy, const Style *style) {
    const World *world = redundancy->world;
    Json json = json_begin_document(out);
    json_put_bool(&json, "complete", redundancy->findings.undecided.count == 0);
    json_put_string(&json, "scope", redundancy->scope);
    json_put_findings(&json, world->program, &redundancy->findings);
    json_put_strings(&json, "notes", redundancy->notes.items, redundancy->notes.count);
    if (style->show_model) {
        json_put_model(&json, world->program->symbols, world->model);
    }
    json_end_document(&json);
}
