#include "options/option_value.h"

#include "base/slice_cut.h"
#include "base/spelling.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

/* Each reader returns NULL, or else what the value should have been. */

static const char *read_number(Arena *arena, const Option *option, const char *value,
                               uint32_t *field) {
    const uint32_t most = option->most > 0 ? option->most : INT32_MAX;
    Slice rest = slice_of(value);
    int64_t number;
    if (!slice_take_number(&rest, &number) || rest.length > 0 || number < option->least ||
        number > most) {
        return string_format(arena, "a whole number from %u to %u", option->least, most);
    }
    *field = (uint32_t)number;
    return NULL;
}

/* A finite decimal that is not negative. `*unit` is what follows it. */
static bool read_amount(const char *value, double *amount, const char **unit) {
    const size_t length = strspn(value, "0123456789.");
    char *end;
    *amount = strtod(value, &end);
    *unit = end;
    return length > 0 && end == value + length && *amount < 1e15;
}

static const char *read_seconds(const char *value, double *field) {
    const char *unit;
    const bool is_valid =
        read_amount(value, field, &unit) && (*unit == '\0' || strcmp(unit, "s") == 0);
    return is_valid ? NULL : "a number of seconds";
}

static const char *read_size(const char *value, size_t *field) {
    static const char EXPECTED[] = "a size of at least 1M, such as 500M or 8G, or 0 for no limit";
    static const char PREFIXES[] = "KMGT";
    double amount;
    const char *unit;
    if (!read_amount(value, &amount, &unit)) {
        return EXPECTED;
    }
    const char *prefix = strchr(PREFIXES, *unit == '\0' ? 'M' : toupper((unsigned char)*unit));
    const char *suffix = unit + (*unit != '\0');
    if (prefix == NULL ||
        (*suffix != '\0' && strcasecmp(suffix, "B") != 0 && strcasecmp(suffix, "iB") != 0)) {
        return EXPECTED;
    }
    const double bytes = amount * (double)(1ULL << (10 * (prefix - PREFIXES + 1)));
    *field = bytes == 0 || bytes >= (double)(SIZE_MAX / 2) ? SIZE_MAX : (size_t)bytes;
    return bytes > 0 && bytes < 1 << 20 ? EXPECTED : NULL;
}

/* `pt` is TeX's, which is a little less than a picture's point, so the width suits either. */
static const char *read_length(const char *value, double *field) {
    static const struct {
        const char *name;
        double per_inch;
    } UNITS[] = {{"mm", 25.4}, {"cm", 2.54}, {"in", 1}, {"pt", 72.27}};
    double amount;
    const char *unit;
    const bool has_amount = read_amount(value, &amount, &unit);
    for (size_t i = 0; has_amount && i < COUNT_OF(UNITS); i++) {
        const double millimetres = 25.4 * amount / UNITS[i].per_inch;
        if (strcmp(unit, UNITS[i].name) == 0 && millimetres > 9.99 && millimetres < 5000.01) {
            *field = 72 * amount / UNITS[i].per_inch;
            return NULL;
        }
    }
    return "a length from 1cm to 500cm, in mm, cm, in or pt";
}

static const char *read_choice(Arena *arena, const Option *option, const char *value, void *field) {
    _Static_assert(sizeof(Format) == sizeof(unsigned), "choices are stored as unsigned");
    Speller speller = {.written = slice_of(value)};
    for (unsigned i = 0; option->choices[i] != NULL; i++) {
        if (value[0] != '\0' && strcmp(value, option->choices[i]) == 0) {
            memcpy(field, &i, sizeof i);
            return NULL;
        }
        speller_offer(&speller, slice_of(option->choices[i]));
    }
    Text expected = text_new(arena);
    text_put(&expected, "one of ");
    option_write_choices(&expected, option, ", ");
    if (speller.nearest.length > 0) {
        text_format(&expected, " (did you mean %.*s?)", SLICE_ARGS(speller.nearest));
    }
    return text_string(&expected);
}

static const char *read_text(Arena *arena, const Option *option, const char *value, void *field) {
    if (option->repeats) {
        VEC_PUSH(arena, (StringVec *)field, value);
    } else {
        *(const char **)field = value;
    }
    return value[0] == '\0' ? option->placeholder : NULL;
}

static const char *read_value(Arena *arena, const Option *option, const char *value, void *field) {
    switch (option->kind) {
    case ARGUMENT_NONE:
        *(bool *)field = true;
        return value == NULL ? NULL : "no value";
    case ARGUMENT_NUMBER:
        return read_number(arena, option, value, field);
    case ARGUMENT_SECONDS:
        return read_seconds(value, field);
    case ARGUMENT_SIZE:
        return read_size(value, field);
    case ARGUMENT_LENGTH:
        return read_length(value, field);
    case ARGUMENT_CHOICE:
        return read_choice(arena, option, value, field);
    default:
        return read_text(arena, option, value, field);
    }
}

Status option_store(Diagnostics *diagnostics, const Option *option, Slice spelling,
                    const char *value, Options *options) {
    const char *expected =
        read_value(diagnostics->arena, option, value, (char *)options + option->field);
    return expected == NULL
               ? STATUS_OK
               : FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE, "%.*s takes %s, not '%s'",
                      SLICE_ARGS(spelling), expected, value);
}
