/* Each line is one statement: a number for its type, and more numbers. Only a name is text, and
 * its length comes before it. */
#include "ground/aspif.h"

#include "base/slice_cut.h"
#include "ground/marking.h"
#include "solver/late_atoms.h"

/* clingo numbers atoms as it meets them, so one that is far ahead of the text is not real. */
enum { MOST_UNSEEN_ATOMS = 1 << 16, MOST_ATOMS = 1 << 29 };

typedef struct {
    AspifReader *reader;
    Slice rest;
    bool is_valid; /* after a fault, every number reads as the least that is allowed */
} Line;

static int64_t take(Line *line, int64_t least, int64_t most) {
    int64_t number = least;
    line->is_valid = line->is_valid && slice_take_number(&line->rest, &number) && least <= number &&
                     number <= most && (line->rest.length == 0 || line->rest.bytes[0] == ' ');
    line->rest = slice_after(line->rest, line->rest.length > 0);
    return line->is_valid ? number : least;
}

static uint32_t take_count(Line *line) {
    return (uint32_t)take(line, 0, line->rest.length < INT32_MAX ? (int64_t)line->rest.length : 0);
}

static int64_t most_atoms(const Aspif *aspif) {
    return aspif->size < MOST_ATOMS ? (int64_t)aspif->size + MOST_UNSEEN_ATOMS : MOST_ATOMS;
}

static Lit take_lit(Line *line, bool may_be_negated) {
    Aspif *aspif = &line->reader->aspif;
    const int64_t most = most_atoms(aspif);
    const int64_t number = take(line, may_be_negated ? -most : 1, most);
    line->is_valid &= number != 0;
    const AtomId atom = line->is_valid ? (AtomId)(number < 0 ? -number : number) : ATOM_TRUE;
    if (atom >= aspif->atom_count) {
        aspif->atom_count = atom + 1;
        VEC_EXTEND(line->reader->arena, &aspif->symbols, aspif->atom_count);
        VEC_EXTEND(line->reader->arena, &aspif->externals, aspif->atom_count);
    }
    return lit_of(atom, number > 0);
}

/* clingo writes `a, a` where two atoms of a rule are one, and propagation would take them for two
 * unknowns. A long body is no such rule. */
static Body without_repeats(IdVec *data, Body body) {
    enum { LONGEST_BODY = 16 };
    if (body.has_weights || body.count > LONGEST_BODY) {
        return body;
    }
    Lit *lits = data->items + body.first;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < body.count; i++) {
        lits[kept] = lits[i];
        kept += !ids_contain(lits, kept, lits[i]);
    }
    data->count = body.first + kept;
    return (Body){body.first, kept & INT32_MAX, false, kept};
}

static Body take_body(Line *line) {
    IdVec *data = &line->reader->aspif.data;
    const bool has_weights = take(line, 0, 1) == 1;
    const int64_t bound = has_weights ? take(line, INT32_MIN, INT32_MAX) : 0;
    const uint32_t count = take_count(line);
    const Body body = {data->count, count & INT32_MAX, has_weights,
                       has_weights ? (uint32_t)(bound > 0 ? bound : 0) : count};
    const uint32_t length = has_weights ? 2 * count : count;
    VEC_RESERVE(line->reader->arena, data, length);
    data->count += length;
    for (uint32_t i = 0; i < count; i++) {
        data->items[body.first + i] = take_lit(line, true);
        if (has_weights) {
            data->items[body.first + count + i] = (uint32_t)take(line, 0, INT32_MAX);
        }
    }
    return count > 1 ? without_repeats(data, body) : body;
}

/* Names come after the rules of their step. */
static bool is_closed(const AspifReader *reader, AtomId atom) {
    return reader->closed_rules > 0 && reader->aspif.symbols.items[atom] != NO_SYMBOL &&
           (reader->aspif.externals.items[atom] == EXTERNAL_NO ||
            table_has(&reader->defined, atom));
}

static void read_rule(Line *line) {
    Arena *arena = line->reader->arena;
    Aspif *aspif = &line->reader->aspif;
    AspifRule rule = {.first_head = aspif->data.count, .instance = NO_ID};
    rule.is_choice = take(line, 0, 1) == 1;
    rule.head_count = take_count(line) & INT32_MAX;
    for (uint32_t i = 0; i < rule.head_count; i++) {
        const AtomId head = lit_atom(take_lit(line, false));
        VEC_PUSH(arena, &aspif->data, head);
        if (is_closed(line->reader, head)) {
            aspif->redefined = aspif->symbols.items[head];
        }
    }
    rule.body = take_body(line);
    if (rule.head_count > 0 || !rule.is_choice) {
        VEC_PUSH(arena, &aspif->rules, rule);
    }
}

static void name_atom(Line *line, Slice name, AtomId atom) {
    AspifReader *reader = line->reader;
    Aspif *aspif = &reader->aspif;
    Slice rest = name;
    int64_t schema;
    if (slice_take_prefix(&rest, MARK_PREFIX) && slice_take_number(&rest, &schema)) {
        line->is_valid &= schema >= 0 && schema < NO_ID && aspif->names.length < UINT32_MAX;
        VEC_PUSH(reader->arena, &aspif->instances,
                 (MarkedInstance){(uint32_t)schema, (uint32_t)aspif->names.length, atom});
        text_append(&aspif->names, name);
        text_put_char(&aspif->names, '\0');
        return;
    }
    Symbol symbol = symbol_scan_whole(reader->scanner, name);
    if (symbol != NO_SYMBOL && slice_starts_with(name, LATE_ATOM "(") &&
        symbol_signature(reader->symbols, symbol).arity == 1) {
        symbol = symbol_arguments(reader->symbols, symbol)[0];
        reader->repeats_facts = true;
    }
    line->is_valid &= symbol != NO_SYMBOL && symbol_is_atom(reader->symbols, symbol);
    if (atom == ATOM_TRUE) {
        VEC_PUSH(reader->arena, &aspif->facts, symbol);
    } else {
        aspif->symbols.items[atom] = symbol;
    }
}

static void read_output(Line *line) {
    const uint32_t length = take_count(line);
    line->is_valid &= length < line->rest.length;
    if (line->is_valid) {
        const Slice name = {line->rest.bytes, length};
        line->rest = slice_after(line->rest, (size_t)length + 1);
        /* The condition of a term that is always shown is the negation of an atom without rules. */
        const bool is_term = slice_starts_with(name, LATE_ATOM "(");
        const Lit condition = take(line, 0, 1) == 1 ? take_lit(line, is_term) : LIT_TRUE;
        name_atom(line, name, lit_holds(condition) ? lit_atom(condition) : ATOM_TRUE);
    }
}

static void read_external(Line *line) {
    enum { RELEASED = 3 };
    const AtomId atom = lit_atom(take_lit(line, false));
    const Externality value = externality_of_code(take(line, 0, RELEASED));
    line->reader->aspif.externals.items[atom] = (uint8_t)value;
}

static TheoryWords take_term(Line *line) {
    const AspifReader *reader = line->reader;
    const uint32_t id = (uint32_t)take(line, 0, INT32_MAX);
    line->is_valid &= id < reader->terms.count && reader->terms.items[id].exact != NULL;
    return line->is_valid ? reader->terms.items[id] : (TheoryWords){"", "", false};
}

static const TheoryWords *take_terms(Line *line, uint32_t *count) {
    *count = take_count(line);
    TheoryWords *terms = ARENA_ARRAY(line->reader->arena, TheoryWords, *count);
    for (uint32_t i = 0; i < *count; i++) {
        terms[i] = take_term(line);
    }
    return terms;
}

static TheoryWords take_compound(Line *line) {
    const bool is_bracketed = slice_starts_with(line->rest, "-");
    const Brackets brackets =
        is_bracketed ? (Brackets)take(line, BRACKETS_LIST, BRACKETS_TUPLE) : BRACKETS_TUPLE;
    const char *name = is_bracketed ? NULL : take_term(line).exact;
    uint32_t count;
    const TheoryWords *terms = take_terms(line, &count);
    return is_bracketed ? theory_bracketed(line->reader->arena, brackets, terms, count)
                        : theory_application(line->reader->arena, name, terms, count);
}

static TheoryWords take_name(Line *line) {
    line->is_valid &= take_count(line) == line->rest.length;
    const Slice name = line->rest;
    line->rest.length = 0;
    return theory_name(line->reader->arena, name);
}

static TheoryElement take_element(Line *line) {
    Arena *arena = line->reader->arena;
    uint32_t count;
    const TheoryWords *terms = take_terms(line, &count);
    TheoryElement element = {.tuple = theory_list(arena, terms, count)};
    for (count = take_count(line); count > 0; count--) {
        const Lit lit = take_lit(line, true);
        VEC_PUSH(arena, &element.condition, lit);
    }
    return element;
}

static void read_theory_atom(Line *line, bool has_guard) {
    AspifReader *reader = line->reader;
    const bool is_directive = slice_take_prefix(&line->rest, "0 ");
    GroundTheoryAtom atom = {.atom = is_directive ? ATOM_TRUE : lit_atom(take_lit(line, false))};
    atom.name = take_term(line);
    for (uint32_t count = take_count(line); count > 0 && line->is_valid; count--) {
        const uint32_t id = (uint32_t)take(line, 0, (int64_t)reader->elements.count - 1);
        line->is_valid = line->is_valid && reader->elements.items[id].tuple.exact != NULL;
        if (line->is_valid) {
            VEC_PUSH(reader->arena, &atom.elements, reader->elements.items[id]);
        }
    }
    if (has_guard) {
        const TheoryWords relation = take_term(line);
        atom.guard = theory_guard(reader->arena, relation, take_term(line));
    }
    VEC_PUSH(reader->arena, &reader->aspif.theory_atoms, atom);
    table_insert(reader->arena, &reader->defined, atom.atom);
}

/* Terms and elements have numbers of their own, which a later step may use again. */
static void read_theory(Line *line) {
    enum { NUMBER, NAME, COMPOUND, ELEMENT = 4, ATOM, GUARDED_ATOM };
    AspifReader *reader = line->reader;
    const int64_t kind = take(line, NUMBER, GUARDED_ATOM);
    if (kind >= ATOM) {
        read_theory_atom(line, kind == GUARDED_ATOM);
        return;
    }
    const uint32_t id = (uint32_t)take(line, 0, most_atoms(&reader->aspif));
    if (kind == ELEMENT) {
        VEC_EXTEND(reader->arena, &reader->elements, id + 1);
        reader->elements.items[id] = take_element(line);
        return;
    }
    VEC_EXTEND(reader->arena, &reader->terms, id + 1);
    reader->terms.items[id] = kind == NUMBER
                                  ? theory_number(reader->arena, take(line, INT32_MIN, INT32_MAX))
                              : kind == NAME ? take_name(line)
                                             : take_compound(line);
}

/* An atom that its step does not define is false there. After 5.4, clingo may use its number again
 * in a later step that does, so the rules of this one must let go of it. */
static void close_step(AspifReader *reader) {
    Aspif *aspif = &reader->aspif;
    Table *defined = &reader->defined;
    for (uint32_t id = reader->closed_rules; id < aspif->rules.count; id++) {
        const Ids heads = aspif_heads(aspif, &aspif->rules.items[id]);
        VEC_EACH (const AtomId, head, &heads) {
            table_insert(reader->arena, defined, *head);
        }
    }
    for (; reader->closed_rules < aspif->rules.count; reader->closed_rules++) {
        const Body body = aspif->rules.items[reader->closed_rules].body;
        for (Lit *lit = aspif->data.items + body.first;
             lit != aspif->data.items + body.first + body.count; lit++) {
            const AtomId atom = lit_atom(*lit);
            if (aspif->symbols.items[atom] == NO_SYMBOL &&
                aspif->externals.items[atom] == EXTERNAL_NO && !table_has(defined, atom)) {
                *lit = lit_holds(*lit) ? LIT_FALSE : LIT_TRUE;
            }
        }
    }
}

static void end_step(AspifReader *reader) {
    SymbolVec *facts = &reader->aspif.facts;
    if (--reader->steps_left > 0) {
        close_step(reader);
    } else if (reader->repeats_facts) {
        Table seen = {0};
        uint32_t kept = 0;
        VEC_EACH (const Symbol, fact, facts) {
            facts->items[kept] = *fact;
            kept += table_insert(reader->arena, &seen, *fact);
        }
        facts->count = kept;
    }
}

static bool read_statement(AspifReader *reader, Slice text) {
    Line line = {reader, text, .is_valid = true};
    const int64_t type = take(&line, 0, ASPIF_COMMENT);
    switch (type) {
    case ASPIF_END:
        if (line.is_valid) {
            end_step(reader);
        }
        break;
    case ASPIF_RULE:
        read_rule(&line);
        break;
    case ASPIF_OUTPUT:
        read_output(&line);
        break;
    case ASPIF_EXTERNAL:
        read_external(&line);
        break;
    case ASPIF_THEORY:
        read_theory(&line);
        break;
    case ASPIF_MINIMISE:
    case ASPIF_EDGE:
        return reader->is_unmarked;
    default: /* These do not change which models there are. */
        return type == ASPIF_PROJECTION || type == ASPIF_HEURISTIC || type == ASPIF_COMMENT;
    }
    return line.is_valid && line.rest.length == 0;
}

static void read_line(AspifReader *reader, Slice line) {
    reader->aspif.size += line.length + 1;
    line.length -= line.length > 0 && line.bytes[line.length - 1] == '\r';
    const bool is_valid =
        reader->has_header ? read_statement(reader, line) : slice_starts_with(line, "asp 1 ");
    reader->has_header = true;
    reader->state = !is_valid                                 ? ASPIF_MALFORMED
                    : reader->steps_left == 0                 ? ASPIF_DONE
                    : reader->aspif.size > reader->most_bytes ? ASPIF_TOO_LARGE
                                                              : ASPIF_READING;
}

AspifReader aspif_reader_new(Arena *arena, Symbols *symbols, uint32_t steps) {
    AspifReader reader = {.aspif = {.atom_count = 1, .names = text_new(arena)},
                          .steps_left = steps,
                          .most_bytes = UINT64_MAX,
                          .arena = arena,
                          .symbols = symbols,
                          .scanner = symbol_scanner_new(arena, symbols),
                          .pending = text_new(arena)};
    VEC_PUSH(arena, &reader.aspif.symbols, NO_SYMBOL);
    VEC_PUSH(arena, &reader.aspif.externals, EXTERNAL_NO);
    VEC_RESERVE(arena, &reader.aspif.data, 1);
    return reader;
}

bool aspif_read(AspifReader *reader, Slice bytes) {
    while (bytes.length > 0 && reader->state == ASPIF_READING) {
        const size_t length = bytes.length;
        const Slice piece = slice_take_until(&bytes, '\n');
        if (piece.length == length) {
            text_append(&reader->pending, piece);
        } else if (reader->pending.length == 0) {
            read_line(reader, piece);
        } else {
            text_append(&reader->pending, piece);
            read_line(reader, text_slice(&reader->pending));
            text_clear(&reader->pending);
        }
    }
    return reader->state == ASPIF_READING;
}

void aspif_add_fact(Arena *arena, Aspif *aspif, AtomId atom) {
    VEC_PUSH(arena, &aspif->rules,
             (AspifRule){aspif->data.count, .head_count = 1, .instance = NO_ID});
    VEC_PUSH(arena, &aspif->data, atom);
}
