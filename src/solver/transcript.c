/* A model is one line, of any length. Its atoms are scanned as they arrive, while clingo is still
 * printing the rest, and only an unfinished atom or line is held back. */
#include "solver/transcript.h"

#include "base/slice_cut.h"
#include "base/utf8.h"
#include "solver/assignment.h"
#include "solver/installation.h"

#include <ctype.h>

enum { LONGEST_OTHER_LINE = 1 << 20, STRAY_CHARACTERS = 60 };

Transcript transcript_new(Arena *arena, Arena *scratch, Symbols *symbols) {
    return (Transcript){.arena = arena,
                        .symbols = symbols,
                        .scanner = symbol_scanner_new(scratch, symbols),
                        .stray = text_new(scratch),
                        .pending = text_new(scratch)};
}

Conclusion conclusion_of_line(Slice line) {
    static const char *const WORDS[] = {
        [CONCLUSION_UNKNOWN] = "UNKNOWN",
        [CONCLUSION_UNSATISFIABLE] = "UNSATISFIABLE",
        [CONCLUSION_SATISFIABLE] = "SATISFIABLE",
        [CONCLUSION_OPTIMUM] = "OPTIMUM FOUND",
    };
    for (Conclusion conclusion = CONCLUSION_UNKNOWN; conclusion < COUNT_OF(WORDS); conclusion++) {
        if (slice_starts_with(line, WORDS[conclusion])) {
            return conclusion;
        }
    }
    return CONCLUSION_NONE;
}

static void keep_stray(Transcript *transcript, Slice text) {
    text_clear(&transcript->stray);
    text_append(&transcript->stray, utf8_prefix(text, STRAY_CHARACTERS));
}

static void stop_at(Transcript *transcript, TranscriptStop stop, Slice text) {
    transcript->stop = stop;
    keep_stray(transcript, text);
}

/* Forgets all but the last `kept` models, which is 0 or 1. */
static void drop_models(Transcript *transcript, uint32_t kept) {
    ModelVec *models = &transcript->models;
    for (uint32_t i = 0; i + kept < models->count; i++) {
        const SymbolVec *atoms = &models->items[i].atoms;
        arena_release(transcript->arena, atoms->items, atoms->capacity * sizeof(Symbol));
    }
    if (kept > 0) {
        models->items[0] = VEC_LAST(models);
    }
    models->count = kept;
}

/* Enumerating optimal models, clingo first prints improving ones, and then starts afresh on those
 * that have the best cost. */
static void keep_best(Transcript *transcript) {
    const ModelVec *models = &transcript->models;
    if (models->count < 2 || transcript->keeps_worse) {
        return;
    }
    const int order = model_compare_costs(&VEC_LAST(models), &models->items[0]);
    if (order != 0 || !transcript->optimum_repeated) {
        drop_models(transcript, 1);
        transcript->optimum_repeated = order == 0;
    }
}

static void read_costs(Transcript *transcript, Slice line) {
    Model *model = &VEC_LAST(&transcript->models);
    model->costs.count = 0;
    for (int64_t cost; slice_take_prefix(&line, " ") && slice_take_number(&line, &cost);) {
        VEC_PUSH(transcript->arena, &model->costs, cost);
    }
    keep_best(transcript);
}

static void begin_call(Transcript *transcript) {
    if (transcript->most_calls > 0 && transcript->calls == transcript->most_calls) {
        transcript->stop = STOP_PAST_LAST_CALL;
        return;
    }
    transcript->calls++;
    transcript->optimum_repeated = false;
    drop_models(transcript, 0);
}

/* Other applications, such as clingo-dl, give their own version here. */
static uint32_t release_of_banner(Slice line) {
    slice_take_prefix(&line, "py");
    return slice_take_prefix(&line, "clingo version ") ? release_of_version(line) : 0;
}

static void read_statistic(Slice line, const char *name, uint64_t *statistic) {
    int64_t number;
    if (slice_take_prefix(&line, name)) {
        slice_skip(&line, " :");
        if (slice_take_number(&line, &number) && number > 0) {
            *statistic = (uint64_t)number;
        }
    }
}

static void begin_assignment(Transcript *transcript, AssignmentPlace place) {
    const bool follows = place == ASSIGNMENT_AFTER_MODEL && transcript->models.count > 0;
    transcript->in_assignment =
        follows ? &VEC_LAST(&transcript->models).assignment : &transcript->assignment;
    *transcript->in_assignment = (TheoryValues){0};
}

/* `0.012s`, whatever the locale. */
static double take_seconds(Slice *rest) {
    int64_t whole = 0;
    slice_take_number(rest, &whole);
    double seconds = (double)whole;
    double unit = 1;
    for (slice_take_prefix(rest, "."); rest->length > 0 && isdigit((unsigned char)rest->bytes[0]);
         *rest = slice_after(*rest, 1)) {
        unit /= 10;
        seconds += unit * (rest->bytes[0] - '0');
    }
    return seconds;
}

/* `Time : 0.012s (Solving: 0.01s 1st Model: 0.00s Unsat: 0.00s)` */
static void read_times(Transcript *transcript, Slice line) {
    if (slice_take_prefix(&line, "Time ")) {
        slice_skip(&line, " :");
        transcript->has_times = true;
        transcript->seconds = take_seconds(&line);
        transcript->search_seconds =
            slice_take_prefix(&line, "s (Solving: ") ? take_seconds(&line) : 0;
    }
}

static void read_line(Transcript *transcript, Slice line) {
    if (transcript->conclusion != CONCLUSION_NONE) {
        read_statistic(line, "Conflicts ", &transcript->conflicts);
        read_statistic(line, "Rules ", &transcript->rules);
        read_times(transcript, line);
        return;
    }
    if (transcript->release == 0) {
        transcript->release = release_of_banner(line);
    }
    transcript->conclusion = conclusion_of_line(line);
    if (slice_starts_with(line, "Solving...")) {
        begin_call(transcript);
    } else if (slice_take_prefix(&line, "Answer: ")) {
        int64_t number;
        transcript->last_number = slice_take_number(&line, &number) ? (uint32_t)number : 0;
        transcript->in_model = true;
    } else if (assignment_heading(line) != ASSIGNMENT_NONE) {
        begin_assignment(transcript, assignment_heading(line));
    } else if (transcript->models.count > 0 && slice_take_prefix(&line, "Optimization:")) {
        read_costs(transcript, line);
    } else if (transcript->conclusion == CONCLUSION_NONE && line.length > 0) {
        keep_stray(transcript, line);
    }
}

static void read_atoms(Transcript *transcript, Slice rest) {
    while (rest.length > 0) {
        const Slice start = rest;
        Symbol atom;
        const ScanResult result = symbol_scan(transcript->scanner, &rest, &atom);
        if (result != SCAN_OK || (rest.length > 0 && rest.bytes[0] != ' ') ||
            !(transcript->shows_terms || symbol_is_atom(transcript->symbols, atom))) {
            stop_at(transcript, result == SCAN_TOO_DEEP ? STOP_TOO_DEEP : STOP_NONSENSE, start);
            return;
        }
        VEC_PUSH(transcript->arena, &transcript->atoms, atom);
        rest = slice_after(rest, rest.length > 0);
    }
}

static void end_line(Transcript *transcript) {
    const Slice line = text_slice(&transcript->pending);
    if (transcript->in_model) {
        read_atoms(transcript, line);
        VEC_PUSH(transcript->arena, &transcript->models,
                 (Model){.atoms = transcript->atoms, .assignment = transcript->assignment});
        transcript->assignment = (TheoryValues){0};
        transcript->atoms = (SymbolVec){0};
        transcript->in_model = transcript->in_string = transcript->after_backslash = false;
    } else if (transcript->in_assignment != NULL) {
        assignment_read(transcript->arena, transcript->scanner, line, transcript->in_assignment);
        transcript->in_assignment = NULL;
    } else {
        read_line(transcript, line);
    }
    text_clear(&transcript->pending);
}

/* The length of `piece` up to and with its last space outside a string; 0 if it has none. */
static size_t whole_atoms_length(Transcript *transcript, Slice piece) {
    if (!transcript->in_string && memchr(piece.bytes, '"', piece.length) == NULL) {
        while (piece.length > 0 && piece.bytes[piece.length - 1] != ' ') {
            piece.length--;
        }
        return piece.length;
    }
    size_t length = 0;
    for (size_t i = 0; i < piece.length; i++) {
        const char byte = piece.bytes[i];
        transcript->in_string ^= byte == '"' && !transcript->after_backslash;
        transcript->after_backslash = byte == '\\' && !transcript->after_backslash;
        length = byte == ' ' && !transcript->in_string ? i + 1 : length;
    }
    return length;
}

static void read_unfinished_line(Transcript *transcript, Slice piece) {
    Text *pending = &transcript->pending;
    const size_t whole = transcript->in_model ? whole_atoms_length(transcript, piece) : 0;
    if (whole > 0) {
        text_append(pending, (Slice){piece.bytes, whole});
        read_atoms(transcript, text_slice(pending));
        text_clear(pending);
    }
    text_append(pending, slice_after(piece, whole));
    if (!transcript->in_model && transcript->in_assignment == NULL &&
        pending->length > LONGEST_OTHER_LINE) {
        stop_at(transcript, STOP_NONSENSE, text_slice(pending));
    }
}

bool transcript_read(Transcript *transcript, Slice bytes) {
    while (bytes.length > 0 && transcript->stop == STOP_NONE) {
        const size_t length = bytes.length;
        const Slice piece = slice_take_until(&bytes, '\n');
        if (piece.length == length) {
            read_unfinished_line(transcript, piece);
        } else {
            text_append(&transcript->pending, piece);
            end_line(transcript);
        }
    }
    return transcript->stop == STOP_NONE;
}
