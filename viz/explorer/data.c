#include "viz/explorer/data.h"

#include "report/parts/findings.h"
#include "report/parts/proof_json.h"
#include "report/parts/step_text.h"
#include "report/parts/values.h"
#include "viz/explorer/absences.h"
#include "viz/explorer/listing.h"

enum { LONGEST_VALUE = 200, LONGEST_CAUSE = 600 };

typedef struct {
    Json json;
    Arena *arena;
    const Proofs *proofs;
    const ListedStep *listing;
    VEC(const SourceFile *) files; /* those that a place has named so far */
    Table file_numbers;            /* by the offset at which a file begins */
} Data;

static void write_position(Data *data, uint32_t offset) {
    const Location location =
        sources_locate(data->proofs->program->sources, (Span){offset, offset});
    json_put_number(&data->json, NULL, location.line);
    json_put_number(&data->json, NULL, location.offset);
}

static uint32_t file_number(Data *data, const SourceFile *file) {
    if (!table_has(&data->file_numbers, file->begin)) {
        table_put(data->arena, &data->file_numbers, file->begin, data->files.count);
        VEC_PUSH(data->arena, &data->files, file);
    }
    return table_get(&data->file_numbers, file->begin);
}

/* A row names its file, so that must be in the page. */
static void note_files(Data *data, const Document *document) {
    const Sources *sources = data->proofs->program->sources;
    VEC_EACH (DocumentBlock *const, block, &document->blocks) {
        VEC_EACH (const Row, row, &(*block)->rows) {
            for (uint32_t i = 0; row->place.line > 0 && i < sources_count(sources); i++) {
                if (strcmp(sources_file(sources, i)->name, row->place.file) == 0) {
                    file_number(data, sources_file(sources, i));
                    break;
                }
            }
        }
    }
}

static void write_place(Data *data, const char *key, Span span) {
    const SourceFile *file =
        span.end != 0 ? sources_file_of(data->proofs->program->sources, span) : NULL;
    if (file == NULL) {
        json_put_null(&data->json, key);
        return;
    }
    json_begin_array(&data->json, key);
    json_put_number(&data->json, NULL, file_number(data, file));
    write_position(data, span.begin);
    write_position(data, span.end);
    json_end_array(&data->json);
}

static void write_strings_if_any(Json *json, const char *key, StringVec strings) {
    if (strings.count > 0) {
        json_put_strings(json, key, strings.items, strings.count);
    }
}

static void write_string_if_any(Json *json, const char *key, const char *string) {
    if (string != NULL) {
        json_put_string(json, key, string);
    }
}

static void write_step(Data *data, StepId id) {
    Json *json = &data->json;
    Arena *scratch = arena_new(data->arena);
    const Proofs *proofs = data->proofs;
    const StepText text = step_text(proofs, id, scratch);
    const Step *step = &proofs->steps.items[id];
    const char *sentence = sentence_words(scratch, proofs, id);
    json_begin_object(json, NULL);
    json_put_symbol(json, "atom", proofs->program->symbols, step->atom);
    write_place(data, "place", step_statement(proofs, step)->span);
    write_string_if_any(json, "kind", step_kind_word(step->kind));
    write_string_if_any(json, "rule", step->kind != STEP_FACT ? text.short_rule : NULL);
    write_string_if_any(json, "sentence", sentence);
    write_string_if_any(json, step_label_is_generated(proofs, id) ? "name" : "label",
                        sentence == NULL ? label_words(scratch, proofs, id) : NULL);
    write_strings_if_any(json, "absent", text.absent);
    write_strings_if_any(json, "conditions", text.conditions);
    write_strings_if_any(json, "muted", text.muted);
    if (step->approximate) {
        json_put_bool(json, "approximate", true);
    }
    const Premises premises = data->listing[id].premises;
    if (premises.count > 0) {
        json_put_numbers(json, "premises", premises.items, premises.count);
    }
    json_end_object(json);
    arena_free(scratch);
}

/* They keep their StepIds, by which the pictures name them. */
static void write_steps(Data *data) {
    json_begin_array(&data->json, "steps");
    for (StepId id = 0; id < data->proofs->steps.count; id++) {
        guard_tick(arena_guard(data->arena));
        if (data->listing[id].is_listed) {
            write_step(data, id);
        } else {
            json_put_null(&data->json, NULL);
        }
    }
    json_end_array(&data->json);
}

static void write_rows(Json *json, const Document *document) {
    json_begin_array(json, "rows");
    VEC_EACH (DocumentBlock *const, block, &document->blocks) {
        VEC_EACH (const Row, row, &(*block)->rows) {
            json_begin_array(json, NULL);
            json_put_number(json, NULL, row->depth);
            json_put_string(json, NULL, sentence_string(document->arena, row->subject));
            json_put_string(json, NULL, sentence_string(document->arena, row->remark));
            json_put_string(json, NULL, row->place.file);
            json_put_number(json, NULL, row->place.line);
            json_end_array(json);
        }
    }
    json_end_array(json);
}

static void write_absences(Data *data, const Absences *absences) {
    Json *json = &data->json;
    json_begin_array(json, "absences");
    VEC_EACH (const Assumed, assumed, &absences->list) {
        const Document *document = absence_document(arena_new(data->arena), absences, assumed);
        json_begin_object(json, NULL);
        json_put_string(json, "atom", assumed->text);
        write_rows(json, document);
        json_end_object(json);
        note_files(data, document);
        arena_free(document->arena);
    }
    json_end_array(json);
}

static void write_atom(Data *data, const AtomCauses *atom) {
    Json *json = &data->json;
    Arena *scratch = arena_new(data->arena);
    CauseStore *store = data->proofs->causes;
    json_begin_object(json, NULL);
    json_put_symbol(json, "atom", data->proofs->program->symbols, atom->atom);
    json_put_string(json, "value", value_words(scratch, store, atom, LONGEST_VALUE));
    json_put_string(json, "partial", partial_words(scratch, atom));
    json_begin_array(json, "causes");
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        const CauseWords words = cause_words(scratch, store, atom->causes[i].cause, LONGEST_CAUSE);
        json_begin_object(json, NULL);
        json_put_string(json, "heading", cause_heading(scratch, atom, i));
        json_put_string(json, "term", words.term);
        json_put_string(json, "remark", words.remark);
        json_put_string(json, "doubt", atom->causes[i].minimal ? NULL : UNDECIDED_MINIMALITY);
        json_put_number(json, "proof", atom->causes[i].proof);
        json_end_object(json);
    }
    json_end_array(json);
    json_end_object(json);
    arena_free(scratch);
}

static void write_finding(Data *data, const Finding *finding) {
    Json *json = &data->json;
    json_begin_object(json, NULL);
    json_put_string(json, "title", finding_title(data->arena, finding));
    json_put_string(json, "summary", finding_example(data->arena, data->proofs->program, finding));
    json_put_string(json, "because", finding_because(data->arena, data->proofs->program, finding));
    write_place(data, "place", finding->span);
    json_begin_array(json, "marks");
    VEC_EACH (const FindingMark, mark, &finding->marks) {
        if (data->listing[mark->step].is_listed) {
            json_begin_object(json, NULL);
            json_put_number(json, "step", mark->step);
            if (mark->premise != NO_ID) {
                json_put_number(json, "premise", mark->premise);
            }
            json_end_object(json);
        }
    }
    json_end_array(json);
    json_end_object(json);
}

static void write_files(Data *data) {
    json_begin_array(&data->json, "files");
    VEC_EACH (const SourceFile *const, file, &data->files) {
        json_begin_object(&data->json, NULL);
        json_put_string(&data->json, "name", (*file)->name);
        json_put_slice(&data->json, "text", (*file)->text);
        json_end_object(&data->json);
    }
    json_end_array(&data->json);
}

/* In JSON a `<` can only be within a string, where it has an escape. */
static void drain_without_markup(void *out, Slice bytes) {
    for (const char *bracket; (bracket = memchr(bytes.bytes, '<', bytes.length)) != NULL;) {
        const size_t before = (size_t)(bracket - bytes.bytes);
        text_append(out, (Slice){bytes.bytes, before});
        text_put(out, "\\u003c");
        bytes = (Slice){bracket + 1, bytes.length - before - 1};
    }
    text_append(out, bytes);
}

Status explorer_write_data(Text *out, const Document *document, const Style *style) {
    const Explanation *explanation = document->explored;
    const Findings *findings = &explanation->findings;
    Arena *arena = arena_new(out->arena);
    Absences absences;
    TRY(absences_find(arena, explanation, &absences));
    Text escaped = text_new_stream(arena, drain_without_markup, out);
    Data data = {.json = json_begin_document(&escaped),
                 .arena = arena,
                 .proofs = explanation->world->proofs,
                 .listing = list_steps(arena, explanation, style)};

    json_begin_array(&data.json, "atoms");
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        write_atom(&data, atom);
    }
    json_end_array(&data.json);
    write_steps(&data);
    write_absences(&data, &absences);
    json_begin_array(&data.json, "findings");
    VEC_EACH (const Finding, finding, &findings->list) {
        write_finding(&data, finding);
    }
    json_end_array(&data.json);
    const StringVec undecided = undecided_words(arena, data.proofs->program, findings);
    json_put_strings(&data.json, "undecided", undecided.items, undecided.count);
    if (style->show_model) {
        json_put_model(&data.json, data.proofs->program->symbols, explanation->world->model);
    }
    note_files(&data, document);
    write_files(&data);
    json_end_document(&data.json);
    text_flush(&escaped);
    arena_free(arena);
    return STATUS_OK;
}
