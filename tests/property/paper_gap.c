/* The operator of the annotated program, read from the JSON that `gap` writes, against the
 * direct-consequences operator. Both are applied to arbitrary interpretations. */
#include "base/slice_cut.h"
#include "questions/gap/positive_program.h"
#include "tests/support/answers.h"
#include "tests/support/interpretations.h"

#include <jansson.h>

enum { PROGRAMS = 400, ALL_ATOMS = (1 << RANDOM_ATOMS) - 1 };

typedef struct {
    Test *t;
    Slice rest;
    ReferenceValue variables[RANDOM_ATOMS];
} Annotator;

static ReferenceValue read_sum(Annotator *reader);

static int64_t read_number(Annotator *reader, const char *after) {
    int64_t number = 0;
    CU_ASSERT_TRUE(slice_take_number(&reader->rest, &number));
    CU_ASSERT_TRUE(slice_take_prefix(&reader->rest, after));
    return number;
}

static ReferenceValue read_threshold(Annotator *reader) {
    const int64_t need = read_number(reader, "; ");
    int64_t weights[MOST_RANDOM_TUPLES];
    ReferenceValue terms[MOST_RANDOM_TUPLES];
    uint32_t count = 0;
    do {
        weights[count] = read_number(reader, ": ");
        terms[count++] = read_sum(reader);
    } while (count < MOST_RANDOM_TUPLES && slice_take_prefix(&reader->rest, ", "));
    ReferenceValue sum = REFERENCE_ZERO;
    for (uint32_t subset = 0; subset < 1U << count; subset++) {
        ReferenceValue product = reference_one(reader->t);
        int64_t weight = 0;
        for (uint32_t i = 0; i < count; i++) {
            product = subset & 1U << i ? reference_multiply(reader->t, product, terms[i]) : product;
            weight += subset & 1U << i ? weights[i] : 0;
        }
        sum = weight >= need ? reference_add(reader->t, sum, product) : sum;
    }
    return sum;
}

static ReferenceValue read_operand(Annotator *reader) {
    Slice *rest = &reader->rest;
    const bool is_threshold = slice_take_prefix(rest, "atleast(");
    if (is_threshold || slice_take_prefix(rest, "(")) {
        const ReferenceValue inner = is_threshold ? read_threshold(reader) : read_sum(reader);
        CU_ASSERT_TRUE(slice_take_prefix(rest, ")"));
        return inner;
    }
    if (slice_take_prefix(rest, "μ")) {
        return reader->variables[read_number(reader, "") - 1];
    }
    if (slice_take_prefix(rest, "1")) {
        return reference_one(reader->t);
    }
    const Slice name = {rest->bytes, strspn(rest->bytes, "abcdlpqrstu0123456789")};
    *rest = slice_after(*rest, name.length);
    return reference_label(reader->t, test_symbol(reader->t, slice_copy(reader->t->arena, name)));
}

static ReferenceValue read_application(Annotator *reader) {
    const ReferenceValue first = read_operand(reader);
    return slice_take_prefix(&reader->rest, "·")
               ? reference_apply(reader->t, first, read_application(reader))
               : first;
}

static ReferenceValue read_product(Annotator *reader) {
    const ReferenceValue first = read_application(reader);
    return slice_take_prefix(&reader->rest, " * ")
               ? reference_multiply(reader->t, first, read_product(reader))
               : first;
}

static ReferenceValue read_sum(Annotator *reader) {
    const ReferenceValue first = read_product(reader);
    return slice_take_prefix(&reader->rest, " + ")
               ? reference_add(reader->t, first, read_sum(reader))
               : first;
}

static uint32_t atom_index(Test *t, const json_t *atom) {
    return random_atom_index(t, test_symbol(t, json_string_value(atom)));
}

/* The head's annotation is monotonic, so each variable takes the greatest value that it may. */
static bool operators_agree(Test *t, const RandomProgram *program, const GroundReduct *ground,
                            AtomSet atoms) {
    const ReferenceInterpretation current = random_interpretation(t, atoms);
    json_t *document = json_loads(test_render(t, "gap", ground, FORMAT_JSON, &(Style){0}), 0, NULL);
    const json_t *clauses = json_object_get(document, "clauses");
    ReferenceInterpretation next = {0};
    for (size_t i = 0; i < json_array_size(clauses); i++) {
        const json_t *clause = json_array_get(clauses, i);
        const json_t *body = json_object_get(clause, "body");
        Annotator reader = {
            .t = t, .rest = slice_of(json_string_value(json_object_get(clause, "annotation")))};
        for (size_t j = 0; j < json_array_size(body); j++) {
            reader.variables[j] = current.of[atom_index(t, json_array_get(body, j))];
        }
        ReferenceValue *head = &next.of[atom_index(t, json_object_get(clause, "atom"))];
        *head = reference_add(t, *head, read_sum(&reader));
        CU_ASSERT_EQUAL(reader.rest.length, 0);
    }
    json_decref(document);
    const ReferenceInterpretation expected = reference_consequences(t, program, &current);
    return interpretations_equal(&next, &expected);
}

static bool agrees_as_written(Test *t, const RandomProgram *program) {
    GroundReduct ground;
    return positive_program_of(test_problem_of(t, program->text, program->mode), &(StringVec){0},
                               &ground) == STATUS_OK &&
           ground.is_as_written && operators_agree(t, program, &ground, ALL_ATOMS);
}

TEST(a_positive_program_and_its_translation_have_one_operator) {
    check_programs(t, (ProgramSample){PROGRAMS / 4, .is_positive = true}, agrees_as_written);
}

static bool agrees_on_reduct(Test *t, const RandomProgram *program) {
    GroundReduct ground;
    return ground_reduct_of(random_program_world(t, program), &(SymbolVec){0}, &ground) ==
               STATUS_OK &&
           operators_agree(t, program, &ground, program->model);
}

TEST(a_reduct_and_its_translation_have_one_operator) {
    check_programs(t, (ProgramSample){PROGRAMS, .language = WITH_AGGREGATES}, agrees_on_reduct);
}
