#include "report/parts/pitfalls.h"

#include "report/parts/edits_json.h"

enum { USUAL_HINTS = 2 };

/* `$s` is the subject, `$o` the other, `$1` and `$2` the examples, `$r` the places of the related
 * statements, and `$c` the correction. A sentence that needs one that is missing is left out.
 * A correction that changes what the program means is a guess at its author's, and says "perhaps".
 */
typedef struct {
    const char *message;
    const char *details[3];
} Template;

static const Template TEMPLATES[] = {
    [PITFALL_MERGED_TUPLES] =
        {"$1 and $2 share the tuple $s, so they count once",
         {"The first comes from $r; the whole objective is one set of tuples.",
          "To count each, perhaps: $c"}},
    [PITFALL_GLOBAL_VARIABLE] = {"$s is global, since it also occurs in $o",
                                 {"So the braces hold at most one element.",
                                  "clingo makes a rule for each value of $s, such as one with $1",
                                  "To range over $s within the braces, perhaps: $c"}},
    [PITFALL_LOCAL_VARIABLE] = {"$s is local here, and has nothing to do with the $s in $o",
                                {"It occurs once in its element, so it stands for any value.",
                                 "To share it, bind it in the body, perhaps: $c"}},
    [PITFALL_SEMICOLON] = {"';' in a body means \"and\", so this needs both $s and $o",
                           {"For \"or\", write a rule for each, perhaps: $c"}},
    [PITFALL_SWALLOWED_LITERAL] =
        {"$s is part of the condition of $o, not of the body",
         {"Where $s is false, the rule does not fail: it no longer needs $o.",
          "A ';' ends the condition, so perhaps: $c"}},
    [PITFALL_UNIVERSAL_CONSTRAINT] =
        {"the colon means \"for all\": this rejects a model only if $s holds for every $o",
         {"To reject it for any one, perhaps: $c"}},
    [PITFALL_MISSPELT_VARIABLE] =
        {"$s occurs only once, so it stands for any value; did you mean $o?", {"Then perhaps: $c"}},
    [PITFALL_UNDEFINED_PREDICATE] = {"nothing derives $s, so it is always false; did you mean $o?",
                                     {"Then perhaps: $c"}},
    [PITFALL_UNREAD_PREDICATE] = {"no rule reads $s; did you mean $o?", {"Then perhaps: $c"}},
    [PITFALL_UNMATCHED_CONSTANT] = {"no head or fact has $s; did you mean $o?",
                                    {"Then perhaps: $c"}},
    [PITFALL_LONE_CONSTANT] = {"$s occurs only here; did you mean $o?", {"Then perhaps: $c"}},
    [PITFALL_CONSTANT_AS_OPERAND] =
        {"$s has no value, so a range or arithmetic with it is undefined, and gives nothing",
         {"Set it with #const $s = ..., or with -c $s=...", "If you meant $o, perhaps: $c"}},
    [PITFALL_CONSTANT_AS_BOUND] = {"$s has no value, and a name is greater than every number",
                                   {"Set it with #const $s = ..., or with -c $s=...",
                                    "If you meant $o, perhaps: $c"}},
    [PITFALL_UNDEFINED_TERM] = {"$s is undefined, so clingo drops this instance",
                                {"The values come from $1.",
                                 "$o is what a #min or a #max of no elements gives."}},
    [PITFALL_IGNORED_WEIGHT] = {"the weight $s is not a number, so clingo ignores its tuple",
                                {"It comes from $1.",
                                 "With a number first in the tuple, perhaps: $c"}},
    [PITFALL_EMPTY_EXTREMUM] = {"$s is $o where this aggregate has no elements",
                                {"One such instance is $1", "To leave those out, perhaps: $c"}},
    [PITFALL_TWIN_ATOMS] = {"nothing keeps $s and $o apart, so $1 and $2 can be one atom",
                            {"To ask for two, perhaps: $c"}},
    [PITFALL_STRING_COMPARISON] =
        {"$s is a string, so it is greater than $o, as it is than every number",
         {"It comes from $1."}},
    [PITFALL_NAME_AS_VARIABLE] = {"$s is a name, not a variable, and no fact gives it",
                                  {"A variable starts with a capital, so perhaps: $c"}},
    [PITFALL_LONE_VARIABLE] = {"$s occurs only once, so nothing joins $1 to the $o of $2",
                               {"If any value will do, write _ for it.",
                                "To join them, perhaps: $c"}},
    [PITFALL_IDLE_EQUATION] = {"$s occurs only once, so $1 gives it a value, and tests nothing",
                               {"If you meant $o, perhaps: $c"}},
    [PITFALL_SHARED_LOCAL] =
        {"$s is local here, and can differ from the $s in $o",
         {"The bound counts the atoms of all elements together, so it does not ask for one of "
          "each.",
          "To tie them, choose one of the atoms and derive the other from it."}},
    [PITFALL_NEGATED_POOL] = {"$s holds as soon as one of its atoms is false",
                              {"clingo makes a copy for each value, so $1 alone does not stop it.",
                               "To ask that all are false, perhaps: $c"}},
    [PITFALL_UNEQUAL_TO_POOL] =
        {"$s holds as soon as one of its values differs",
         {"clingo makes a copy for each value, and one of two always differs.",
          "To ask that all differ, perhaps: $c"}},
    [PITFALL_CONTRADICTION] = {"$s and $o never hold together, so this never applies",
                               {"Their bounds leave no room, as in $1.",
                                "For \"or\", write a rule for each, perhaps: $c"}},
    [PITFALL_FALSE_TEST] = {"$s compares a term with itself, so this never applies", {NULL}},
    [PITFALL_MISMATCHED_VARIABLE] = {"$s never matches where $o holds",
                                     {"That gives values such as $2, but the atoms look like $1.",
                                      "If the arguments are in the wrong order, perhaps: $c"}},
    [PITFALL_MISMATCHED_VALUE] = {"$s never matches: no atom has $2 in that place",
                                  {"The atoms look like $1.",
                                   "If the arguments are in the wrong order, perhaps: $c"}},
    [PITFALL_BASELESS_RECURSION] = {"every rule for $s needs an atom of $s, so it has none",
                                    {"A recursion needs a fact or a rule to start from."}},
    [PITFALL_NOTHING_TO_CHOOSE] = {"nothing derives $s, which leaves no $1 to choose",
                                   {"No rule reads $o, so perhaps: $c"}},
    [PITFALL_NOTHING_TO_SHOW] = {"nothing derives $s, which leaves no $1 to show",
                                 {"No rule reads $o, so perhaps: $c"}},
    [PITFALL_OTHER_NAME] = {"nothing derives $s, and no rule reads $o; are they one predicate?",
                            {"Then perhaps: $c"}},
    [PITFALL_WIDE_CHOICE] =
        {"this can choose $s whether or not the conditions at $r hold",
         {"Braces in a head offer their atoms, such as $1, which that rule never gives.",
          "To only bound their number, perhaps: $c"}},
    [PITFALL_WIDE_SUM] =
        {"$s can take up to $o values, and clingo grounds the whole sum for each",
         {"A sum is cheap where it is compared with a bound, or stands in the objective itself.",
          "Without the variable, perhaps: $c"}},
    [PITFALL_EXTREMUM_IN_ARITHMETIC] =
        {"$1 is undefined in a model where the aggregate has no elements",
         {"There $s is $o, and the rule does not apply.", "With 0 for no elements, perhaps: $c"}},
    [PITFALL_RUNAWAY] =
        {"this recursion seems to ground for ever: nothing bounds $s in $o",
         {"From $1 it derives $2, and so on, until clingo runs out of the time or memory "
          "that it was given.",
          "The results come back through $r.", "With a bound, perhaps: $c"}},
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

static const Statement *statement_around(const Program *program, Span span) {
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->span.begin <= span.begin && span.end <= statement->span.end) {
            return statement;
        }
    }
    return NULL;
}

/* The whole statement; NULL if there is no correction. If that removes it, the one that changes. */
static const char *corrected(Arena *arena, const Program *program, const Pitfall *pitfall) {
    const Edits *edits = &pitfall->correction;
    if (edits->count == 0) {
        return NULL;
    }
    Text text = text_new(arena);
    edits_write_compact(&text, program->sources, pitfall->statement->span, edits);
    for (uint32_t i = 0; text.length == 0 && i < edits->count; i++) {
        edits_write_compact(&text, program->sources,
                            statement_around(program, edits->items[i].span)->span, edits);
    }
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
        if (pitfall->correction.count > 0) {
            json_put_edits(json, "edits", program->sources, &pitfall->correction);
        }
        json_end_object(json);
    }
    json_end_array(json);
    arena_free(scratch);
}
