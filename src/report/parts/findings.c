#include "report/parts/findings.h"

#include "base/symbol_write.h"
#include "report/phrases.h"

/* See finding_filler for the keys. The equation is used where the values are too long. */
typedef struct {
    const char *summary, *equation;
} Template;

static const Template BY_KIND[] = {
    [FINDING_REDUNDANT_PREMISE] = {"$p adds nothing to $h$g[; but no other atom binds $v]",
                                   "I($p) * $f = $f"},
    [FINDING_REDUNDANT_RULE] = {"this $n adds nothing to $h$g",
                                "x + $f = x, for x = I($h) without this rule"},
    [FINDING_UNUSED_RULE] = {"this $n derives nothing$g", NULL},
    [FINDING_ABSORBED_CAUSE] = {"a stronger cause of $h absorbs one from this rule",
                                "x + y = x, for a cause x of I($h) and y ≤ $f"},
    [FINDING_ABSORBED_CHAIN] = {"in a proof of $h, a longer chain absorbs a shorter one",
                                "x * y = y, for x = $x and y = $y"},
};

/* The summary is the `$g` of the kind's. An equation takes the place of the kind's. */
static const Template BY_GROUNDS[GROUNDS_COUNT] = {
    [GROUNDS_NONE] = {"", NULL},
    [GROUNDS_DEPENDANT] = {", as $o already rests on it", NULL},
    [GROUNDS_MUTUAL_PREMISE] = {" given $o; each is redundant given the other", NULL},
    [GROUNDS_WEAK_PREMISES] = {" given premises that are redundant too", NULL},
    [GROUNDS_OWN_PREMISE] = {", which is its own premise", "I($h) + $f = I($h)"},
    [GROUNDS_CIRCLE] = {", as $o itself rests on $h", "I($h) + I($o) = I($h)"},
    [GROUNDS_COVER] = {" given $c", NULL},
    [GROUNDS_COVERS] = {" given $c, for one", NULL},
    [GROUNDS_MUTUAL_RULE] = {" given $c; each is redundant given the other", NULL},
    [GROUNDS_WEAK_COVER] = {" given $c, which is redundant too", NULL},
    [GROUNDS_OTHER_RULES] = {" given the other rules", NULL},
    [GROUNDS_TRUE_ATOM] = {", as $o is true", "I(not $o) = 0"},
    [GROUNDS_FALSE_ATOM] = {", as $o is false", "I($o) = 0"},
    [GROUNDS_NO_ATOM] = {", as no atom of $s is true", NULL},
    [GROUNDS_NO_MATCH] = {", as no true atom matches $o", NULL},
};

static const char *name_of(Arena *arena, const Program *program, Symbol atom) {
    return atom != NO_SYMBOL ? symbol_spelling(arena, program->symbols, atom) : "the aggregate";
}

static const char *noun_of(const Statement *statement) {
    return statement->kind == STATEMENT_EXTERNAL ? "external"
           : statement_is_fact(statement)        ? "fact"
                                                 : "rule";
}

static const char *place_words(Arena *arena, const Program *program, const Statement *statement) {
    return place_string(arena, place_of_statement(program, statement), false);
}

/* `I(q) * I(s)`, or `(I(q) * I(s))·b` if there is a label. */
static const char *product_words(Arena *arena, const Program *program,
                                 const FindingEquation *equation) {
    Text words = text_new(arena);
    VEC_EACH (const Symbol, atom, &equation->factors) {
        text_format(&words, "%sI(%s)", words.length > 0 ? " * " : "",
                    name_of(arena, program, *atom));
    }
    if (equation->label == NULL || equation->factors.count == 0) {
        return equation->label != NULL ? equation->label : text_string(&words);
    }
    return string_format(arena, equation->factors.count > 1 ? "(%s)·%s" : "%s·%s",
                         text_string(&words), equation->label);
}

typedef struct {
    const Program *program;
    const Finding *finding;
} Subject;

static const char *finding_filler(Arena *arena, const void *subject, char key) {
    const Program *program = ((const Subject *)subject)->program;
    const Finding *finding = ((const Subject *)subject)->finding;
    switch (key) {
    case 'h':
        return name_of(arena, program, finding->atom);
    case 'p':
        return name_of(arena, program, finding->premise);
    case 'o':
        return name_of(arena, program, finding->other);
    case 'n':
        return noun_of(finding->statement);
    case 'c':
        return finding->cover == finding->statement
                   ? "another instance of it"
                   : string_format(arena, "the %s at %s", noun_of(finding->cover),
                                   place_words(arena, program, finding->cover));
    case 'v':
        return finding->variable != NO_SYMBOL
                   ? symbol_text(program->symbols, finding->variable).bytes
                   : NULL;
    case 's':
        return signature_spelling(arena, program->symbols, finding->predicate);
    case 'f':
        return product_words(arena, program, &finding->equation);
    case 'x':
        return finding->equation.shorter;
    case 'y':
        return finding->equation.longer;
    default:
        return template_words(arena, BY_GROUNDS[finding->grounds].summary, finding_filler, subject);
    }
}

const char *finding_summary(Arena *arena, const Program *program, const Finding *finding) {
    return template_words(arena, BY_KIND[finding->kind].summary, finding_filler,
                          &(Subject){program, finding});
}

const char *finding_example(Arena *arena, const Program *program, const Finding *finding) {
    return string_format(arena, "%s%s", finding->instances > 1 ? "; for example, " : ": ",
                         finding_summary(arena, program, finding));
}

const char *finding_because(Arena *arena, const Program *program, const Finding *finding) {
    const char *template = BY_GROUNDS[finding->grounds].equation;
    template = template != NULL ? template : BY_KIND[finding->kind].equation;
    return finding->equation.values != NULL || template == NULL
               ? finding->equation.values
               : template_words(arena, template, finding_filler, &(Subject){program, finding});
}

static const char *open_words(Arena *arena, const Program *program, FindingKind kind,
                              const OpenQuestions *open) {
    static const char *const QUESTIONS[FINDING_KIND_COUNT] = {
        [FINDING_REDUNDANT_PREMISE] = "a premise is redundant in",
        [FINDING_REDUNDANT_RULE] = "anything is added by",
        [FINDING_ABSORBED_CAUSE] = "a cause is absorbed in",
        [FINDING_ABSORBED_CHAIN] = "a chain is absorbed in",
    };
    Text words = text_new(arena);
    text_format(&words, "whether %s %s, at ", QUESTIONS[kind],
                counted_words(arena, open->count, "ground rule"));
    for (uint32_t i = 0; i < open->place_count && i < MOST_OPEN_PLACES; i++) {
        text_format(&words, "%s%s", i > 0 ? ", " : "",
                    place_words(arena, program, open->places[i]));
    }
    text_put(&words, open->place_count > MOST_OPEN_PLACES ? " and elsewhere." : ".");
    return text_string(&words);
}

StringVec undecided_words(Arena *arena, const Program *program, const Findings *findings) {
    StringVec sentences = {0};
    for (uint32_t kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        if (findings->open[kind].count > 0) {
            VEC_PUSH(arena, &sentences, open_words(arena, program, kind, &findings->open[kind]));
        }
    }
    if (findings->is_glance) {
        VEC_PUSH(arena, &sentences,
                 string_format(
                     arena,
                     "this was a quick look at the %s; `causaldbg redundancy` examines them all.",
                     counted_words(arena, findings->glanced, "nearest ground rule")));
    }
    if (findings->other_models > 0) {
        VEC_PUSH(arena, &sentences,
                 string_format(arena,
                               "some questions in %s, where a finding then counts as failing.",
                               counted_words(arena, findings->other_models, "other model")));
    }
    return sentences;
}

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

const char *finding_title(Arena *arena, const Finding *finding) {
    const char *kind = finding_kind_words(finding->kind);
    if (finding->instance_total <= 1) {
        return kind;
    }
    const char *total = counted_words(arena, finding->instance_total, "instance");
    return finding->instances == finding->instance_total
               ? string_format(arena, "%s in all %s", kind, total)
               : string_format(arena, "%s in %s of %s", kind,
                               count_words(arena, finding->instances), total);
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
                                  plain(finding_example(arena, program, finding))),
              .place = {location->file, location->line, location_column(location)},
              .excerpt = location});
    document_add_because(document, finding_because(arena, program, finding));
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
        json_put_place(json, (Place){location.file, location.line, location_column(&location)});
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
    json_put_string(json, "summary", finding_summary(json->out->arena, program, finding));
    const char *because = finding_because(json->out->arena, program, finding);
    if (because != NULL) {
        json_put_string(json, "because", because);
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
    const StringVec undecided = undecided_words(json->out->arena, program, findings);
    if (undecided.count > 0) {
        json_put_strings(json, "undecided", undecided.items, undecided.count);
    }
}
