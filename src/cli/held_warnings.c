#include "cli/held_warnings.h"

#include "base/utf8.h"
#include "ground/dependencies.h"
#include "report/phrases.h"
#include "syntax/walk.h"

#include <stdio.h>

enum { MOST_CITED = 6, MOST_SUSPECTS = 3, MOST_OF_A_KIND = 2, MOST_NAMED = 4, LONGEST_NAME = 24 };

typedef enum {
    BEARING_CITED,   /* the answer cites its statement */
    BEARING_SUSPECT, /* a slip in its statement could change what the answer cites */
    BEARING_NONE,
} Bearing;

typedef enum { TOLD_NOTHING, TOLD_IN_SUM, TOLD_IN_FULL } Told;

typedef struct HeldWarning {
    const char *text; /* as it is shown */
    const char *name; /* `q(X) (a.lp:3)` */
    Slice kind;       /* clingo's words, without what they are about */
    Place place;
    Bearing bearing;
    Told told;
} HeldWarning;

void held_warnings_add(HeldWarnings *held, const Diagnostic *warning, bool colour) {
    Arena *arena = held->arena;
    const Place place = {slice_copy(arena, slice_of(warning->location.file)),
                         .line = warning->location.line};
    const Slice kind = {slice_copy(arena, slice_of(warning->message)),
                        strcspn(warning->message, ":")};
    const char *subject = kind.bytes + kind.length;
    subject = *subject != '\0' ? subject + strspn(subject, ": ") : kind.bytes;
    Text text = text_new(arena), name = text_new(arena);
    diagnostic_write(&text, warning, colour);
    utf8_put_printable(
        &name, slice_of(string_format(arena, "%s (%s)", abbreviated(arena, subject, LONGEST_NAME),
                                      place_string(arena, place, false))));
    VEC_PUSH(arena, &held->list,
             (HeldWarning){text_string(&text), text_string(&name), kind, place, BEARING_SUSPECT,
                           TOLD_NOTHING});
}

bool held_warnings_remain(const HeldWarnings *held) {
    VEC_EACH (const HeldWarning, warning, &held->list) {
        if (warning->told != TOLD_IN_FULL) {
            return true;
        }
    }
    return false;
}

/* Two places that collide would only have a warning shown that need not be. */
static uint32_t place_hash(Place place) {
    return hash_mix(hash_bytes(place.file, strlen(place.file)), place.line);
}

static Table cited_places(const Document *answer) {
    Table places = {0};
    VEC_EACH (DocumentBlock *const, block, &answer->blocks) {
        VEC_EACH (const Row, row, &(*block)->rows) {
            if (row->place.line > 0) {
                table_insert(answer->arena, &places, place_hash(row->place));
            }
        }
    }
    return places;
}

typedef struct {
    const Dependencies *dependencies;
    PredicateCone cone; /* of the statements that are cited */
    Uses uses;
} CitedCone;

/* A rule reaches the atoms that it derives, and a constraint those that it can rule out. */
static bool is_suspect(CitedCone *suspicion, const Statement *statement) {
    find_uses(&suspicion->uses, statement);
    bool reaches_cone = false;
    VEC_EACH (const PredicateUse, use, &suspicion->uses.list) {
        const bool can_change =
            statement->head.kind != HEAD_NONE
                ? use->kind == USE_HEAD
                : suspicion->dependencies->openness[use->predicate] == OPENNESS_OPEN;
        reaches_cone |= can_change && table_has(&suspicion->cone.seen, use->predicate);
    }
    return reaches_cone;
}

typedef struct {
    const char *file;
    uint32_t first, last;
} LineRange;

static LineRange lines_of(const Sources *sources, Span span) {
    return (LineRange){sources_file_of(sources, span)->name, sources_line(sources, span),
                       sources_line(sources, (Span){span.end - 1, span.end})};
}

static bool is_among(LineRange lines, const Table *places) {
    uint32_t line = lines.first;
    while (line <= lines.last && !table_has(places, place_hash((Place){lines.file, line, 0}))) {
        line++;
    }
    return line <= lines.last;
}

/* Raises the warnings about the statements that are cited, or else about those that are suspect. */
static void find_bearing(HeldWarnings *held, CitedCone *suspicion, const Table *cited,
                         Bearing bearing, Arena *scratch) {
    const Program *program = suspicion->dependencies->program;
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->span.begin == 0 ||
            (statement_is_fact(statement) && statement->head.literal->atom->kind == TERM_SYMBOL)) {
            continue;
        }
        const LineRange lines = lines_of(program->sources, statement->span);
        if (bearing == BEARING_CITED ? !is_among(lines, cited)
                                     : !is_suspect(suspicion, statement)) {
            continue;
        }
        if (bearing == BEARING_CITED) {
            cone_add_statement(scratch, suspicion->dependencies, statement, &suspicion->cone);
        }
        VEC_EACH (HeldWarning, warning, &held->list) {
            if (warning->bearing > bearing && lines.first <= warning->place.line &&
                warning->place.line <= lines.last && strcmp(lines.file, warning->place.file) == 0) {
                warning->bearing = bearing;
            }
        }
    }
}

void held_warnings_weigh(HeldWarnings *held, Problem *problem, const Document *answer) {
    const Table cited = cited_places(answer);
    if (cited.count == 0) {
        return;
    }
    VEC_EACH (HeldWarning, warning, &held->list) {
        warning->bearing = BEARING_NONE;
    }
    CitedCone suspicion = {program_dependencies(problem->program),
                           .uses = {answer->arena, .program = problem->program}};
    find_bearing(held, &suspicion, &cited, BEARING_CITED, answer->arena);
    find_bearing(held, &suspicion, &cited, BEARING_SUSPECT, answer->arena);
}

static void show(HeldWarning *warning) {
    fputs(warning->text, stderr);
    warning->told = TOLD_IN_FULL;
}

static uint32_t shown_of_kind(const HeldWarnings *held, Slice kind) {
    uint32_t count = 0;
    VEC_EACH (const HeldWarning, warning, &held->list) {
        count += warning->told == TOLD_IN_FULL && slice_equal(warning->kind, kind);
    }
    return count;
}

/* It names those first that bear most on the answer. */
static void sum_up(HeldWarnings *held, uint32_t count) {
    fprintf(stderr, "causaldbg: note: --all-warnings shows %u further warnings from clingo", count);
    uint32_t named = 0;
    for (Bearing bearing = BEARING_CITED; bearing <= BEARING_NONE; bearing++) {
        VEC_EACH (HeldWarning, warning, &held->list) {
            if (warning->told == TOLD_NOTHING && warning->bearing == bearing) {
                warning->told = TOLD_IN_SUM;
                if (named++ < MOST_NAMED) {
                    fprintf(stderr, "%s %s", named == 1 ? ", about" : ",", warning->name);
                }
            }
        }
    }
    fputs(count > MOST_NAMED ? ", …\n" : "\n", stderr);
}

void held_warnings_write(HeldWarnings *held, bool shows_all) {
    uint32_t cited = 0, suspects = 0, left = 0;
    HeldWarning *last_left = NULL;
    VEC_EACH (HeldWarning, warning, &held->list) {
        if (warning->told != TOLD_IN_FULL &&
            (shows_all || (warning->bearing == BEARING_CITED && cited++ < MOST_CITED))) {
            show(warning);
        }
    }
    VEC_EACH (HeldWarning, warning, &held->list) {
        if (warning->told != TOLD_NOTHING) {
            continue;
        }
        if (warning->bearing == BEARING_SUSPECT &&
            shown_of_kind(held, warning->kind) < MOST_OF_A_KIND && suspects++ < MOST_SUSPECTS) {
            show(warning);
        } else {
            left++;
            last_left = warning;
        }
    }
    if (left == 1) {
        show(last_left);
    } else if (left > 1) {
        sum_up(held, left);
    }
    VEC_EACH (HeldWarning, warning, &held->list) {
        warning->bearing = BEARING_SUSPECT;
    }
}
