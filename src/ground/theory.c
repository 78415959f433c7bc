#include "ground/theory.h"

#include "base/slice_cut.h"

#include <ctype.h>

#define NEGATIVE "Minus"

static TheoryWords negative_number(Arena *arena, uint32_t magnitude) {
    return (TheoryWords){string_format(arena, "-%u", magnitude),
                         string_format(arena, NEGATIVE "%u", magnitude), false};
}

TheoryWords theory_number(Arena *arena, int64_t number) {
    if (number < 0) {
        return negative_number(arena, (uint32_t)-number);
    }
    const char *digits = string_format(arena, "%u", (uint32_t)number);
    return (TheoryWords){digits, digits, false};
}

TheoryWords theory_name(Arena *arena, Slice name) {
    const char *copy = slice_copy(arena, name);
    return (TheoryWords){copy, copy, false};
}

TheoryWords theory_list(Arena *arena, const TheoryWords *items, uint32_t count) {
    Text shown = text_new(arena), exact = text_new(arena);
    for (uint32_t i = 0; i < count; i++) {
        text_format(&shown, "%s%s", i > 0 ? "," : "", items[i].shown);
        text_format(&exact, "%s%s", i > 0 ? "," : "", items[i].exact);
    }
    return (TheoryWords){text_string(&shown), text_string(&exact), false};
}

static TheoryWords enclosed(Arena *arena, const char *name, const char *opening, TheoryWords inside,
                            const char *closing) {
    return (TheoryWords){string_format(arena, "%s%s%s%s", name, opening, inside.shown, closing),
                         string_format(arena, "%s%s%s%s", name, opening, inside.exact, closing),
                         false};
}

TheoryWords theory_bracketed(Arena *arena, Brackets brackets, const TheoryWords *items,
                             uint32_t count) {
    const TheoryWords list = theory_list(arena, items, count);
    return brackets == BRACKETS_LIST  ? enclosed(arena, "", "[", list, "]")
           : brackets == BRACKETS_SET ? enclosed(arena, "", "{", list, "}")
                                      : enclosed(arena, "", "(", list, count == 1 ? ",)" : ")");
}

static const char *operand_words(Arena *arena, TheoryWords operand, bool is_alone) {
    return operand.is_operation || (is_alone && operand.shown[0] == '-')
               ? string_format(arena, "(%s)", operand.shown)
               : operand.shown;
}

TheoryWords theory_application(Arena *arena, const char *name, const TheoryWords *arguments,
                               uint32_t count) {
    const bool is_operator = ispunct((unsigned char)*name) && strchr("_'", *name) == NULL;
    if (count == 2 && (is_operator || strcmp(name, "not") == 0)) {
        return (TheoryWords){
            string_format(arena, "%s %s %s", operand_words(arena, arguments[0], false), name,
                          operand_words(arena, arguments[1], false)),
            string_format(arena, "(%s %s %s)", arguments[0].exact, name, arguments[1].exact), true};
    }
    if (count != 1 || !is_operator) {
        return enclosed(arena, name, "(", theory_list(arena, arguments, count), ")");
    }
    Slice digits = slice_of(arguments->exact);
    int64_t magnitude;
    if (strcmp(name, "-") == 0 && slice_take_number(&digits, &magnitude) && magnitude > 0) {
        return negative_number(arena, (uint32_t)magnitude);
    }
    return (TheoryWords){string_format(arena, "%s%s", name, operand_words(arena, *arguments, true)),
                         string_format(arena, "(%s %s)", name, arguments->exact), false};
}

TheoryWords theory_guard(Arena *arena, TheoryWords relation, TheoryWords term) {
    return enclosed(arena, relation.exact, " ", term, "");
}

/* Recent releases of clingo-dl and clingcon rename `diff` to `__diff_h` or `__diff_b`. */
static Slice name_as_written(const char *name) {
    Slice core = slice_of(name);
    if (slice_take_prefix(&core, "__") && core.length > 2 && core.bytes[core.length - 2] == '_') {
        return (Slice){core.bytes, core.length - 2};
    }
    return slice_of(name);
}

void theory_atom_write(Text *out, const GroundTheoryAtom *atom, bool is_exact,
                       ConditionWriter *write_condition, void *context) {
    text_put_char(out, '&');
    text_append(out, is_exact ? slice_of(atom->name.exact) : name_as_written(atom->name.shown));
    const char *separator = " { ";
    VEC_EACH (const TheoryElement, element, &atom->elements) {
        text_put(out, separator);
        text_put(out, is_exact ? element->tuple.exact : element->tuple.shown);
        separator = "; ";
        text_put(out, element->condition.count == 0 && *element->tuple.exact == '\0' ? ":" : "");
        for (uint32_t i = 0; i < element->condition.count; i++) {
            text_put(out, i == 0 ? " : " : ", ");
            write_condition(context, out, element->condition.items[i]);
        }
    }
    text_put(out, atom->elements.count > 0 ? " }" : atom->guard.exact != NULL ? " { }" : "");
    if (atom->guard.exact != NULL) {
        text_format(out, " %s", is_exact ? atom->guard.exact : atom->guard.shown);
    }
}

void theory_bind_numbers(Text *out, size_t start) {
    const size_t end = out->length;
    for (size_t at = start; at < end; at++) {
        Slice rest = {out->bytes + at, end - at};
        int64_t magnitude;
        if (slice_take_prefix(&rest, NEGATIVE) && slice_take_number(&rest, &magnitude) &&
            magnitude > 0) {
            text_format(out, ", " NEGATIVE "%u = -%u", (uint32_t)magnitude, (uint32_t)magnitude);
        }
    }
}
