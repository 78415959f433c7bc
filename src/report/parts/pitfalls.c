#include "report/parts/pitfalls.h"

enum { USUAL_HINTS = 2 };

/* `$s` is the subject, `$o` the other, `$1` and `$2` the examples, `$r` the places of the related
 * statements, and `$c` the correction. A sentence that needs one that is missing is left out. */
typedef struct {
    const char *message;
    const char *details[3];
} Template;

static const Template TEMPLATES[] = {
    [PITFALL_MERGED_TUPLES] =
        {"$1 and $2 share the tuple $s, so they count once",
         {"The first comes from $r; the whole objective is one set of tuples.",
          "To count each: $c"}},
    [PITFALL_GLOBAL_VARIABLE] = {"$s is global, since it also occurs in $o",
                                 {"So the braces hold at most one element.",
                                  "clingo makes a rule for each value of $s, such as one with $1",
                                  "To range over $s within the braces: $c"}},
    [PITFALL_LOCAL_VARIABLE] = {"$s is local here, and has nothing to do with the $s in $o",
                                {"It occurs once in its element, so it stands for any value.",
                                 "To share it, bind it in the body: $c"}},
    [PITFALL_SEMICOLON] = {"';' in a body means \"and\", so this needs both $s and $o",
                           {"For \"or\", write a rule for each: $c"}},
    [PITFALL_SWALLOWED_LITERAL] =
        {"$s is part of the condition of $o, not of the body",
         {"Where $s is false, the rule does not fail: it no longer needs $o.",
          "A ';' ends the condition: $c"}},
    [PITFALL_UNIVERSAL_CONSTRAINT] =
        {"the colon means \"for all\": this rejects a model only if $s holds for every $o",
         {"To reject it for any one: $c"}},
    [PITFALL_MISSPELT_VARIABLE] =
        {"$s occurs only once, so it stands for any value; did you mean $o?", {"Corrected: $c"}},
    [PITFALL_UNDEFINED_PREDICATE] = {"nothing derives $s, so it is always false; did you mean $o?",
                                     {"Corrected: $c"}},
    [PITFALL_UNREAD_PREDICATE] = {"no rule reads $s; did you mean $o?", {"Corrected: $c"}},
    [PITFALL_UNMATCHED_CONSTANT] = {"no head or fact has $s; did you mean $o?", {"Corrected: $c"}},
    [PITFALL_LONE_CONSTANT] = {"$s occurs only here; did you mean $o?", {"Corrected: $c"}},
    [PITFALL_CONSTANT_AS_OPERAND] =
        {"$s has no value, so a range or arithmetic with it is undefined, and gives nothing",
         {"Set it with #const $s = ..., or with -c $s=...", "If you meant $o: $c"}},
    [PITFALL_CONSTANT_AS_BOUND] = {"$s has no value, and a name is greater than every number",
                                   {"Set it with #const $s = ..., or with -c $s=...",
                                    "If you meant $o: $c"}},
    [PITFALL_UNDEFINED_TERM] = {"$s is undefined, so clingo drops this instance",
                                {"The values come from $1.",
                                 "$o is what a #min or a #max of no elements gives."}},
    [PITFALL_IGNORED_WEIGHT] = {"the weight $s is not a number, so clingo ignores its tuple",
                                {"It comes from $1."}},
    [PITFALL_EMPTY_EXTREMUM] = {"$s is $o where this aggregate has no elements",
                                {"One such instance is $1", "To leave those out: $c"}},
    [PITFALL_TWIN_ATOMS] = {"nothing keeps $s and $o apart, so $1 and $2 can be one atom",
                            {"To ask for two: $c"}},
    [PITFALL_STRING_COMPARISON] =
        {"$s is a string, so it is greater than $o, as it is than every number",
         {"It comes from $1."}},
    [PITFALL_RUNAWAY] =
        {"this recursion seems to ground for ever: nothing bounds $s in $o",
         {"From $1 it derives $2, and so on, until clingo runs out of the time or memory "
          "that it was given.",
          "The results come back through $r.", "With a bound, for example: $c"}},
};

static const char *related_places(Arena *arena, const Program *program, const Pitfall *pitfall) {
    enum { MOST_PLACES = 6 };
    Text places = text_new(arena);
    for (uint32_t i = 0; i < pitfall->related.count && i <= MOST_PLACES; i++) {
        const Place place = place_of_span(program->sources, pitfall->related.items[i]->span);
        text_format(&places, "%s%s", i > 0 ? ", " : "",
                    i < MOST_PLACES ? place_string(arena, place, false) : "…");
    }
    return places.length > 0 ? text_string(&places) : NULL;
}

/* The whole statement; NULL if there is no correction. */
static const char *corrected(Arena *arena, const Program *program, const Pitfall *pitfall) {
    if (pitfall->correction.count == 0) {
        return NULL;
    }
    Text text = text_new(arena);
    edits_write_compact(&text, program->sources, pitfall->statement->span, &pitfall->correction);
    return text_string(&text);
}

static Phrase filler(Arena *arena, const Program *program, const Pitfall *pitfall, char key) {
    switch (key) {
    case 's':
        return code(INK_PLAIN, pitfall->subject);
    case 'o':
        return code(INK_PLAIN, pitfall->other);
    case 'r':
        return plain(related_places(arena, program, pitfall));
    case 'c':
        return code(INK_SOURCE, corrected(arena, program, pitfall));
    default:
        return code(INK_PLAIN, pitfall->examples[key - '1']);
    }
}

static Sentence filled(Arena *arena, const Program *program, const Pitfall *pitfall,
                       const char *template) {
    Sentence sentence = {0};
    while (template != NULL && *template != '\0') {
        const size_t length = strcspn(template, "$");
        const Phrase phrase = length > 0 ? plain(slice_copy(arena, (Slice){template, length}))
                                         : filler(arena, program, pitfall, template[1]);
        if (phrase.words == NULL) {
            return (Sentence){0};
        }
        SENTENCE_ADD(arena, &sentence, phrase);
        template += length > 0 ? length : 2;
    }
    return sentence;
}

static void add_pitfall(Document *document, const Program *program, const Pitfall *pitfall,
                        bool is_warning) {
    Arena *arena = document->arena;
    const Template *template = &TEMPLATES[pitfall->kind];
    Location *location = ARENA_NEW(arena, Location);
    *location = sources_locate(program->sources, pitfall->span);
    Row row = {
        .subject = SENTENCE(arena, prose(INK_WARNING, is_warning ? "warning: " : "hint: ")),
        .place = {location->file, location->line, is_warning ? location_column(location) : 0},
        .excerpt = is_warning ? location : NULL};
    sentence_append(arena, &row.subject, filled(arena, program, pitfall, template->message));
    if (is_warning) {
        row.remark = SENTENCE(
            arena, prose(INK_FAINT, string_format(arena, "[%s]", pitfall_name(pitfall->kind))));
    }
    document_add_row(document, row);
    for (size_t i = 0; i < COUNT_OF(template->details); i++) {
        const Sentence detail = filled(arena, program, pitfall, template->details[i]);
        if (detail.count > 0) {
            document_add_row(document, (Row){.depth = 1, .subject = detail});
        }
    }
}

void document_add_warnings(Document *document, const Pitfalls *pitfalls) {
    document_add(document, BLOCK_LIST);
    VEC_EACH (const Pitfall, pitfall, &pitfalls->list) {
        add_pitfall(document, pitfalls->program, pitfall, true);
    }
}

void document_add_hints(Document *document, const Pitfalls *pitfalls) {
    if (pitfalls == NULL || pitfalls->list.count == 0) {
        return;
    }
    const uint32_t shown = document_shown(document, pitfalls->list.count, USUAL_HINTS);
    document_add(document, BLOCK_LIST);
    for (uint32_t i = 0; i < shown; i++) {
        add_pitfall(document, pitfalls->program, &pitfalls->list.items[i], false);
    }
    document_add_rest(document, 0, pitfalls->list.count - shown, "hint");
}

void json_put_pitfalls(Json *json, const char *key, const Pitfalls *pitfalls) {
    Arena *scratch = arena_new(json->out->arena);
    pitfalls = pitfalls != NULL ? pitfalls : ARENA_NEW(scratch, Pitfalls);
    const Program *program = pitfalls->program;
    json_begin_array(json, key);
    VEC_EACH (const Pitfall, pitfall, &pitfalls->list) {
        const Location location = sources_locate(program->sources, pitfall->span);
        const Template *template = &TEMPLATES[pitfall->kind];
        json_begin_object(json, NULL);
        json_put_string(json, "kind", pitfall_name(pitfall->kind));
        json_put_string(json, "file", location.file);
        json_put_number(json, "line", location.line);
        json_put_number(json, "column", location_column(&location));
        json_put_string(
            json, "message",
            sentence_string(scratch, filled(scratch, program, pitfall, template->message)));
        json_begin_array(json, "details");
        for (size_t i = 0; i < COUNT_OF(template->details); i++) {
            const Sentence detail = filled(scratch, program, pitfall, template->details[i]);
            if (detail.count > 0) {
                json_put_string(json, NULL, sentence_string(scratch, detail));
            }
        }
        json_end_array(json);
        json_put_string(json, "correction", corrected(scratch, program, pitfall));
        json_end_object(json);
    }
    json_end_array(json);
    arena_free(scratch);
}
