#include "report/paper/iteration.h"

#include "analysis/paper/interpretation.h"
#include "report/explanation.h"
#include "report/notation/ink.h"
#include "report/paper/ground_rule.h"
#include "report/parts/proof_json.h"
#include "report/parts/value_words.h"

enum { LONGEST_EARLIER_VALUE = 90 };

static void write_change(Text *out, CauseStore *store, const Change *change, const Style *style) {
    Arena *scratch = arena_new(out->arena);
    const AtomCauses after = atom_with_value(scratch, change->atom, change->after);
    const AtomCauses before = atom_with_value(scratch, change->atom, change->before);
    guard_tick(arena_guard(scratch));
    text_put(out, "  ");
    value_write_text(out, store, &after, style);
    if (before.cause_count > 0) {
        const char *earlier = value_words(scratch, store, &before, LONGEST_EARLIER_VALUE);
        ink_write(out, style, INK_FAINT,
                  earlier != NULL ? string_format(scratch, "    was %s", earlier)
                                  : string_format(scratch, "    had %u cause%s", before.cause_count,
                                                  plural(before.cause_count)));
        text_put_char(out, '\n');
    }
    arena_free(scratch);
}

static void write_power(Text *out, uint32_t power, const Style *style) {
    ink_begin(out, style, INK_STRONG);
    text_format(out, "T↑%u", power);
    ink_end(out, style, INK_STRONG);
}

void iteration_write_text(Text *out, const Iteration *iteration, const Style *style) {
    const World *world = iteration->ground->world;
    const uint32_t count = iteration->rounds.count;
    notes_write_text(out, &iteration->ground->notes, style);
    write_power(out, 0, style);
    text_put(out, " gives every atom the value 0. Each step lists the values that it changes.\n\n");
    for (uint32_t i = 0; i < count; i++) {
        write_power(out, i + 1, style);
        text_put_char(out, '\n');
        VEC_EACH (const Change, change, &iteration->rounds.items[i]) {
            write_change(out, world->causes, change, style);
        }
        text_put_char(out, '\n');
    }
    write_power(out, count + 1, style);
    if (iteration->limit == NULL) {
        text_put(out, " = ");
        write_power(out, count, style);
        text_put(out, ": this fixpoint is the least model of the reduct.\n");
    } else {
        ink_write(out, style, INK_WARNING, " is not shown, so this is partial: ");
        ink_write(out, style, INK_WARNING, iteration->limit);
        text_put(out, ".\n-a ATOM narrows the steps, and `causaldbg solve` gives a few causes of "
                      "each value.\n");
    }
    if (style->show_model) {
        text_put_char(out, '\n');
        model_write_text(out, world->program->symbols, world->model, style);
    }
}

void iteration_write_json(Text *out, const Iteration *iteration, const Style *style) {
    Json json = json_begin_document(out);
    json_put_bool(&json, "complete", iteration->limit == NULL);
    json_put_string(&json, "limit", iteration->limit);
    json_begin_array(&json, "iterations");
    for (uint32_t i = 0; i < iteration->rounds.count; i++) {
        Arena *scratch = arena_new(out->arena);
        json_begin_object(&json, NULL);
        json_put_number(&json, "number", i + 1);
        json_begin_array(&json, "changes");
        VEC_EACH (const Change, change, &iteration->rounds.items[i]) {
            const AtomCauses after = atom_with_value(scratch, change->atom, change->after);
            json_put_atom_causes(&json, NULL, iteration->ground->world->causes, &after, NULL);
        }
        json_end_array(&json);
        json_end_object(&json);
        arena_free(scratch);
    }
    json_end_array(&json);
    json_put_reduct_remarks(&json, iteration->ground, style->show_model);
    json_end_document(&json);
}
