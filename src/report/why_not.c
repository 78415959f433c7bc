#include "report/why_not.h"

#include "report/explanation.h"
#include "report/notation/ink.h"
#include "report/parts/conflict.h"
#include "report/parts/reason_json.h"
#include "report/parts/reason_text.h"

static void write_line(Text *out, const Style *style, Ink ink, const char *words) {
    ink_write(out, style, ink, words);
    text_put_char(out, '\n');
}

static void write_heading(Text *out, const Style *style, const char *heading) {
    text_put_char(out, '\n');
    write_line(out, style, INK_STRONG, heading);
}

static void write_prospect(Text *out, Arena *arena, const WhyNot *answer, const Absence *absence,
                           const Style *style) {
    write_heading(out, style,
                  answer->absences.count == 1
                      ? "Other models"
                      : string_format(arena, "Other models, for %s", absence->text));
    const StringVec sentences = prospect_words(arena, answer, absence);
    VEC_EACH (const char *const, sentence, &sentences) {
        text_put(out, "  ");
        write_line(out, style, INK_PLAIN, *sentence);
    }
    if (absence->prospect.conflict.culprits.count > 0) {
        conflict_write_text(out, &absence->prospect.conflict, style, "  ");
    }
}

void why_not_write_text(Text *out, const WhyNot *answer, const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const Reasons *reasons = answer->reasons;
    ProofWriter *proofs = proof_writer_new(scratch, reasons->world->proofs, style);
    ReasonWriter *writer = reason_writer_new(scratch, reasons, proofs, style);
    notes_write_text(out, &answer->notes, style);
    VEC_EACH (const Absence, absence, &answer->absences) {
        write_line(out, style, INK_STRONG,
                   string_format(scratch, "%s.", absence_words(scratch, answer, absence)));
    }
    if (reasons->root_causes.count > 0) {
        write_heading(out, style, reasons->root_causes.count == 1 ? "Root cause" : "Root causes");
        root_causes_write(writer, out, "  ");
    }
    VEC_EACH (const Absence, absence, &answer->absences) {
        VEC_EACH (const ReasonId, reason, &absence->reasons) {
            text_put_char(out, '\n');
            reason_write(writer, out, *reason, "");
        }
    }
    VEC_EACH (const Absence, absence, &answer->absences) {
        write_prospect(out, scratch, answer, absence, style);
    }
    reason_write_footnote(writer, out);
    proof_write_footnote(proofs, out);
    if (style->show_model) {
        text_put_char(out, '\n');
        model_write_text(out, reasons->world->program->symbols, reasons->world->model, style);
    }
    arena_free(scratch);
}

static void put_possible(Json *json, Verdict possible) {
    if (possible == VERDICT_UNDECIDED) {
        json_put_null(json, "possible");
    } else {
        json_put_bool(json, "possible", possible == VERDICT_YES);
    }
}

static void put_nearest_model(Json *json, const Symbols *symbols, const Prospect *prospect) {
    json_put_symbols(json, "add", symbols, prospect->gained.items, prospect->gained.count);
    json_put_symbols(json, "drop", symbols, prospect->lost.items, prospect->lost.count);
    json_put_bool(json, "fewest", prospect->is_fewest);
    if (prospect->best != NULL) {
        json_begin_array(json, "costs");
        VEC_EACH (const int64_t, cost, &prospect->best->costs) {
            json_put_number(json, NULL, *cost);
        }
        json_end_array(json);
    }
}

static void put_absence(Json *json, const Symbols *symbols, const Absence *absence) {
    json_begin_object(json, NULL);
    json_put_string(json, "atom", absence->text);
    json_begin_array(json, "reasons");
    VEC_EACH (const ReasonId, reason, &absence->reasons) {
        json_put_number(json, NULL, *reason);
    }
    json_end_array(json);
    put_possible(json, absence->prospect.possible);
    if (absence->prospect.possible == VERDICT_YES) {
        put_nearest_model(json, symbols, &absence->prospect);
    } else if (absence->prospect.possible == VERDICT_NO) {
        json_put_conflict(json, &absence->prospect.conflict);
    }
    json_end_object(json);
}

void why_not_write_json(Text *out, const WhyNot *answer, const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const World *world = answer->reasons->world;
    IdVec roots = {0};
    reasons_proof_roots(answer->reasons, scratch, &roots);
    const StepList steps = step_list_new(scratch, world->proofs, roots.items, roots.count);
    Json json = json_begin_document(out);
    put_possible(&json, answer->absences.items[0].prospect.possible);
    json_begin_array(&json, "goals");
    VEC_EACH (const Absence, absence, &answer->absences) {
        put_absence(&json, world->program->symbols, absence);
    }
    json_end_array(&json);
    json_put_reasons(&json, answer->reasons, &steps);
    json_put_steps(&json, &steps);
    json_put_strings(&json, "notes", answer->notes.items, answer->notes.count);
    if (style->show_model) {
        json_put_model(&json, world->program->symbols, world->model);
    }
    json_end_document(&json);
    arena_free(scratch);
}
