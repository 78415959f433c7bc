#include "tests/support/random_programs.h"

#include "tests/support/random_terms.h"

enum { MOST_REFERENCE_CAUSES = 24 };

static const char *const ATOM_NAMES[RANDOM_ATOMS] = {"p", "q", "r", "s", "t", "u"};

Symbol random_atom(Test *t, uint32_t index) {
    return symbol_constant(t->symbols, ATOM_NAMES[index]);
}

static AtomSet random_atoms(Test *t, uint32_t draws) {
    AtomSet atoms = 0;
    for (uint32_t i = 0; i < draws; i++) {
        atoms |= 1U << test_random(t, RANDOM_ATOMS);
    }
    return atoms;
}

static RandomRule random_rule(Test *t, bool is_source, RandomLanguage language) {
    RandomRule rule = {.head = test_random(t, RANDOM_ATOMS), .is_choice = test_random(t, 7) == 0};
    rule.negative = random_atoms(t, test_random(t, 5) == 0);
    if (!is_source && language == WITH_AGGREGATES && test_random(t, 3) == 0) {
        rule.tuple_count = 2 + test_random(t, MOST_RANDOM_TUPLES - 1);
        rule.bound = 1 + test_random(t, 4);
    }
    for (uint32_t i = 0; i < rule.tuple_count; i++) {
        rule.tuples[i].weight = 1 + test_random(t, 3);
        rule.tuples[i].atoms = random_atoms(t, 1 + (test_random(t, 4) == 0));
    }
    rule.positive = is_source ? 0 : random_atoms(t, test_random(t, 2) + (rule.tuple_count == 0));
    return rule;
}

static void write_atoms(Text *out, AtomSet atoms, const char *sign, const char **separator) {
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        if (atoms & 1U << i) {
            text_format(out, "%s%s%s", *separator, sign, ATOM_NAMES[i]);
            *separator = ", ";
        }
    }
}

static void write_rule(Text *out, const RandomRule *rule) {
    text_format(out, rule->is_choice ? "{ %s }" : "%s", ATOM_NAMES[rule->head]);
    const char *separator = " :- ";
    write_atoms(out, rule->positive, "", &separator);
    write_atoms(out, rule->negative, "not ", &separator);
    for (uint32_t i = 0; i < rule->tuple_count; i++) {
        text_format(out, "%s%s%u,%u", i == 0 ? separator : "", i == 0 ? "#sum { " : "; ",
                    rule->tuples[i].weight, i);
        const char *inner = " : ";
        write_atoms(out, rule->tuples[i].atoms, "", &inner);
    }
    if (rule->tuple_count > 0) {
        text_format(out, " } >= %u", rule->bound);
    }
    text_put(out, ".\n");
}

static ReferenceValue named(Test *t, const char *name) {
    return reference_label(t, symbol_constant(t->symbols, name));
}

static ReferenceValue write_label(Test *t, Text *out, uint32_t line) {
    const uint32_t kind = test_random(t, 10);
    if (kind < 2) {
        return reference_one(t);
    }
    if (kind < 9) {
        const char *name = kind < 6 ? string_format(t->arena, "l%u", line)
                                    : string_format(t->arena, "%c", 'a' + test_random(t, 3));
        text_format(out, "%s :: ", name);
        return named(t, name);
    }
    const CausalTerm *term = random_term(t, 2);
    causal_term_write(out, t->symbols, term, random_term_slots(t));
    text_put(out, " :: ");
    return reference_of_term(t, term, random_term_slots(t));
}

static RandomProgram draw(Test *t, LabelMode mode, RandomLanguage language) {
    RandomProgram program = {.mode = mode};
    Text text = text_new(t->arena);
    const uint32_t count = 6 + test_random(t, 7);
    for (uint32_t line = 1, number = 0; line <= count; line++) {
        RandomRule rule = random_rule(t, line <= 3, language);
        const bool is_fact = !rule.is_choice && !(rule.positive | rule.negative | rule.tuple_count);
        if (mode == LABELS_GIVEN) {
            rule.label = write_label(t, &text, line);
        } else if (is_fact) {
            rule.label = named(t, ATOM_NAMES[rule.head]);
        } else {
            rule.label = mode == LABELS_ALL ? named(t, string_format(t->arena, "r%u", ++number))
                                            : reference_one(t);
        }
        write_rule(&text, &rule);
        VEC_PUSH(t->arena, &program.rules, rule);
    }
    program.text = text_string(&text);
    return program;
}

static bool is_in_reduct(const RandomRule *rule, AtomSet model) {
    return (rule->negative & model) == 0 && (!rule->is_choice || (model & 1U << rule->head) != 0);
}

static bool fires(const RandomRule *rule, AtomSet derived) {
    uint32_t sum = 0;
    for (uint32_t i = 0; i < rule->tuple_count; i++) {
        sum += (rule->tuples[i].atoms & ~derived) == 0 ? rule->tuples[i].weight : 0;
    }
    return rule->label.count > 0 && (rule->positive & ~derived) == 0 && sum >= rule->bound;
}

IdVec classical_stable_models(Test *t, const RandomProgram *program) {
    IdVec models = {0};
    for (AtomSet model = 0; model < 1U << RANDOM_ATOMS; model++) {
        AtomSet derived = 0;
        for (uint32_t round = 0; round < RANDOM_ATOMS; round++) {
            VEC_EACH (const RandomRule, rule, &program->rules) {
                derived |= is_in_reduct(rule, model) && fires(rule, derived) ? 1U << rule->head : 0;
            }
        }
        if (derived == model) {
            VEC_PUSH(t->arena, &models, model);
        }
    }
    return models;
}

static ReferenceValue product_of(Test *t, AtomSet atoms, const ReferenceInterpretation *current) {
    ReferenceValue product = reference_one(t);
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        product = atoms & 1U << i ? reference_multiply(t, product, current->of[i]) : product;
    }
    return product;
}

ReferenceInterpretation reference_consequences(Test *t, const RandomProgram *program,
                                               const ReferenceInterpretation *current) {
    ReferenceInterpretation next = {0};
    VEC_EACH (const RandomRule, rule, &program->rules) {
        for (uint32_t subset = 0; subset < 1U << rule->tuple_count; subset++) {
            AtomSet body = rule->positive;
            uint32_t sum = 0;
            for (uint32_t i = 0; i < rule->tuple_count; i++) {
                body |= subset & 1U << i ? rule->tuples[i].atoms : 0;
                sum += subset & 1U << i ? rule->tuples[i].weight : 0;
            }
            if (sum >= rule->bound && is_in_reduct(rule, program->model)) {
                const ReferenceValue given =
                    reference_apply(t, product_of(t, body, current), rule->label);
                next.of[rule->head] = reference_add(t, next.of[rule->head], given);
            }
        }
    }
    return next;
}

/* False if a value grows too large on the way. */
static bool iterate(Test *t, const RandomProgram *program, ReferenceInterpretation *current) {
    *current = (ReferenceInterpretation){0};
    for (bool has_changed = true; has_changed;) {
        const ReferenceInterpretation next = reference_consequences(t, program, current);
        has_changed = false;
        for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
            has_changed = has_changed || !reference_equal(next.of[i], current->of[i]);
            if (next.of[i].count > MOST_REFERENCE_CAUSES) {
                return false;
            }
        }
        *current = next;
    }
    return true;
}

ReferenceInterpretation reference_least_model(Test *t, const RandomProgram *program) {
    ReferenceInterpretation least;
    CU_ASSERT_TRUE(iterate(t, program, &least));
    return least;
}

RandomProgram random_program(Test *t, LabelMode mode, RandomLanguage language) {
    for (;;) {
        RandomProgram program = draw(t, mode, language);
        const IdVec models = classical_stable_models(t, &program);
        ReferenceInterpretation least;
        program.model = models.count > 0 ? models.items[test_random(t, models.count)] : 0;
        if (program.model != 0 && iterate(t, &program, &least)) {
            return program;
        }
    }
}

World *random_program_world(Test *t, const RandomProgram *program) {
    Text atoms = text_new(t->arena);
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        if (program->model & 1U << i) {
            text_format(&atoms, "%s%s", atoms.length > 0 ? " " : "", ATOM_NAMES[i]);
        }
    }
    return test_world(t, program->text, text_string(&atoms), program->mode);
}
