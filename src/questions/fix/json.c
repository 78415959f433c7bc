#include "questions/fix/answer.h"
#include "report/parts/edits_json.h"

static void put_fix(Json *json, Arena *scratch, const Sources *sources, const Fix *fix) {
    Text patch = text_new(scratch);
    edits_write_diff(&patch, sources, &fix->amendment.edits);
    json_begin_object(json, NULL);
    json_put_string(json, "summary", sentence_string(scratch, fix_sentence(scratch, fix)));
    json_put_slice(json, "patch", text_slice(&patch));
    json_put_edits(json, "edits", sources, &fix->amendment.edits);
    json_begin_array(json, "constants");
    for (uint32_t i = 0; i < fix->mend_count; i++) {
        if (fix->mends[i].kind == MEND_SETTING) {
            json_put_string(json, NULL, fix->mends[i].result);
        }
    }
    json_end_array(json);
    json_end_object(json);
}

void fix_write_json(Json *json, const void *data, const Style *style) {
    (void)style;
    const Remedies *remedies = data;
    const Program *program = remedies->book.problem->program;
    Arena *scratch = arena_new(json->out->arena);
    json_begin_array(json, "fixes");
    VEC_EACH (const Fix, fix, &remedies->fixes) {
        put_fix(json, scratch, program->sources, fix);
    }
    json_end_array(json);
    json_begin_array(json, "suspects");
    VEC_EACH (const Span, span, &remedies->suspects) {
        json_begin_object(json, NULL);
        json_put_place(json, (Place){sources_file_of(program->sources, *span)->name,
                                     .line = sources_line(program->sources, *span)});
        json_end_object(json);
    }
    json_end_array(json);
    json_put_number(json, "tried", remedies->tried);
    if (remedies->distinction != NULL) {
        const Distinction *distinction = remedies->distinction;
        json_begin_object(json, "distinction");
        json_put_string(json, "case", distinction->case_path);
        json_put_symbols(json, "model", program->symbols, distinction->shown.items,
                         distinction->shown.count);
        json_put_number(json, "having", distinction->having);
        json_put_number(json, "lacking", distinction->lacking);
        json_end_object(json);
    }
    const StringVec notes = remedies_notes(scratch, remedies);
    json_put_strings(json, "notes", notes.items, notes.count);
    arena_free(scratch);
}
