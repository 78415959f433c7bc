#include "report/parts/ground_rule.h"

#include "algebra/chains.h"
#include "base/symbol_write.h"
#include "base/utf8.h"
#include "report/parts/proof_json.h"
#include "report/parts/provenance.h"
#include "report/parts/values.h"

void rule_label_write(Text *out, Reduct *reduct, WayId rule) {
    for (uint32_t i = 0; i < reduct_label_count(reduct, rule); i++) {
        text_put(out, i > 0 ? " + " : "");
        cause_write(out, reduct->causes, reduct_label(reduct, rule, i));
    }
}

void rule_comment_write(Text *out, const Reduct *reduct, WayId rule) {
    const Statement *statement = reduct_origin(reduct, rule)->statement;
    const StepKind kind = step_kind_of(reduct, rule);
    text_put(out, "  % ");
    const Place place = place_of_statement(reduct->program, statement);
    utf8_put_printable(out, slice_of(place.file));
    text_format(out, ":%u", place.line);
    if (kind != STEP_FACT && kind != STEP_RULE) {
        text_format(out, ", %s", step_kind_word(kind));
    }
    text_put(out, rule_is_approximate(reduct, rule) ? ", approximate" : "");
}

void json_put_rule_origin(Json *json, const Reduct *reduct, WayId rule) {
    const Statement *statement = reduct_origin(reduct, rule)->statement;
    json_put_string(json, "kind", step_kind_name(step_kind_of(reduct, rule)));
    json_put_bool(json, "approximate", rule_is_approximate(reduct, rule));
    json_put_place(json, place_of_statement(reduct->program, statement));
}

void reduct_remarks_write(Text *out, const GroundReduct *ground, bool shows_model) {
    const StringVec notes = provenance_notes(out->arena, &ground->provenance);
    VEC_EACH (const char *const, note, &notes) {
        text_put(out, "% Note: ");
        utf8_put_printable(out, slice_of(*note));
        text_put_char(out, '\n');
    }
    if (shows_model && !ground->is_as_written) {
        Arena *scratch = arena_new(out->arena);
        const Symbols *symbols = ground->reduct->symbols;
        const Symbol *atoms = model_in_order(scratch, symbols, ground->world->model);
        text_put(out, "% Model:");
        for (uint32_t i = 0; i < ground->world->model->atoms.count; i++) {
            text_put_char(out, ' ');
            utf8_put_printable(out, slice_of(symbol_spelling(scratch, symbols, atoms[i])));
        }
        text_put_char(out, '\n');
        arena_free(scratch);
    }
}

void json_put_reduct_remarks(Json *json, const GroundReduct *ground, bool shows_model) {
    const StringVec notes = provenance_notes(json->out->arena, &ground->provenance);
    json_put_strings(json, "notes", notes.items, notes.count);
    if (shows_model && !ground->is_as_written) {
        json_put_model(json, ground->reduct->symbols, ground->world->model);
    }
}
