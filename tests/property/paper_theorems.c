/* The paper's theorems on proof trees, and their corollaries, against the engine's values. */
#include "models/model_choice.h"
#include "tests/support/interpretations.h"

enum { PROGRAMS = 400, SOLVED_PROGRAMS = 60, MOST_TREES = 500 };

/* A proof tree, as its paths. Where a label is a sum, a vertex picks one summand. */
typedef VEC(ReferenceValue) Tree;
typedef VEC(Tree) Forest;

typedef struct {
    Test *t;
    const RandomProgram *program;
    bool is_too_large;
} Grower;

static Forest trees_of(Grower *grower, uint32_t atom, AtomSet above);

/* Each choice of one tree for each atom of the body, with their paths side by side. */
static Forest subtree_choices(Grower *grower, AtomSet body, AtomSet above) {
    Arena *arena = grower->t->arena;
    Forest choices = {0};
    VEC_PUSH(arena, &choices, (Tree){0});
    for (uint32_t atom = 0; atom < RANDOM_ATOMS; atom++) {
        if ((body & 1U << atom) == 0) {
            continue;
        }
        const Forest subtrees = trees_of(grower, atom, above);
        Forest longer = {0};
        grower->is_too_large |= (uint64_t)choices.count * subtrees.count > MOST_TREES;
        for (uint32_t i = 0; !grower->is_too_large && i < choices.count * subtrees.count; i++) {
            const Tree *parts[] = {&choices.items[i / subtrees.count],
                                   &subtrees.items[i % subtrees.count]};
            Tree both = {0};
            VEC_APPEND(arena, &both, parts[0]->items, parts[0]->count);
            VEC_APPEND(arena, &both, parts[1]->items, parts[1]->count);
            VEC_PUSH(arena, &longer, both);
        }
        choices = longer;
    }
    return choices;
}

static Tree with_sink(Test *t, const Tree *below, ReferenceValue label) {
    Tree tree = {0};
    VEC_EACH (const ReferenceValue, path, below) {
        VEC_PUSH(t->arena, &tree, reference_apply(t, *path, label));
    }
    if (below->count == 0) {
        VEC_PUSH(t->arena, &tree, label);
    }
    return tree;
}

/* Those with no atom twice on a path. Cutting out such a repeat only gives a stronger cause. */
static Forest trees_of(Grower *grower, uint32_t atom, AtomSet above) {
    const AtomSet model = grower->program->model;
    Forest trees = {0};
    VEC_EACH (const RandomRule, rule, &grower->program->rules) {
        if (rule->head != atom || (above & 1U << atom) != 0 || (rule->negative & model) != 0 ||
            (rule->is_choice && (model & 1U << atom) == 0)) {
            continue;
        }
        const Forest choices = subtree_choices(grower, rule->positive, above | 1U << atom);
        VEC_EACH (const Tree, below, &choices) {
            VEC_EACH (ReferenceCause, label, &rule->label) {
                VEC_PUSH(grower->t->arena, &trees,
                         with_sink(grower->t, below, (ReferenceValue){label, 1, 1}));
            }
        }
    }
    return trees;
}

static bool values_are_sums_of_trees(Test *t, const RandomProgram *program) {
    Grower grower = {t, program, false};
    ReferenceInterpretation sums = {0};
    for (uint32_t atom = 0; atom < RANDOM_ATOMS; atom++) {
        const Forest trees = trees_of(&grower, atom, 0);
        VEC_EACH (const Tree, tree, &trees) {
            ReferenceValue cause = reference_one(t);
            VEC_EACH (const ReferenceValue, path, tree) {
                cause = reference_multiply(t, cause, *path);
            }
            sums.of[atom] = reference_add(t, sums.of[atom], cause);
        }
    }
    const ReferenceInterpretation values =
        world_interpretation(t, random_program_world(t, program));
    return grower.is_too_large ? interpretation_below(&sums, &values)
                               : interpretations_equal(&sums, &values);
}

TEST(the_least_model_sums_the_causes_of_the_proof_trees) {
    check_programs(t, (ProgramSample){PROGRAMS / 4, .is_positive = true}, values_are_sums_of_trees);
}

TEST(a_stable_model_sums_the_causes_of_the_proof_trees_of_its_reduct) {
    check_programs(t, (ProgramSample){.programs = PROGRAMS}, values_are_sums_of_trees);
}

/* The letters a to d occur in a random program only as labels. */
static bool relabelling_commutes(Test *t, const RandomProgram *program) {
    const char old[] = {"abcd"[test_random(t, 4)], '\0'};
    const char new[] = {"abcz11"[test_random(t, 6)], '\0'};
    const Relabelling relabelling = {test_symbol(t, old),
                                     new[0] == '1' ? NO_LABEL : test_symbol(t, new)};
    char *text = slice_copy(t->arena, slice_of(program->text));
    for (char *at = strchr(text, old[0]); at != NULL; at = strchr(at + 1, old[0])) {
        *at = new[0];
    }
    RandomProgram edited = *program;
    edited.text = text;

    World *original = random_program_world(t, program);
    ReferenceInterpretation expected = world_interpretation(t, original);
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        expected.of[i] = reference_relabel(t, expected.of[i], relabelling.from, relabelling.to);
    }
    LabelOptions options = {.mode = LABELS_GIVEN};
    VEC_PUSH(t->arena, &options.relabellings, relabelling);
    const ReferenceInterpretation by_edit =
        world_interpretation(t, random_program_world(t, &edited));
    const ReferenceInterpretation by_option = world_interpretation(
        t, world_new(t->arena, t->diagnostics, original->program, original->model, &options, NULL));
    return interpretations_equal(&by_edit, &expected) &&
           interpretations_equal(&by_option, &expected);
}

TEST(relabelling_a_positive_program_relabels_its_least_model) {
    check_programs(t, (ProgramSample){PROGRAMS / 4, .is_positive = true, .writes_labels = true},
                   relabelling_commutes);
}

TEST(relabelling_a_program_relabels_its_stable_models) {
    check_programs(t, (ProgramSample){PROGRAMS, WITH_AGGREGATES, .writes_labels = true},
                   relabelling_commutes);
}

static bool erased_values_are_classical(Test *t, const Problem *problem, const Model *model) {
    LabelOptions erased = {.mode = LABELS_GIVEN};
    VEC_EACH (const Statement, statement, &problem->program->statements) {
        for (uint32_t i = 0; statement->label != NULL && i < statement->label->slot_count; i++) {
            VEC_PUSH(t->arena, &erased.relabellings,
                     (Relabelling){statement->label->slots[i].term->symbol, NO_LABEL});
        }
    }
    const ReferenceInterpretation values = world_interpretation(
        t, world_new(t->arena, t->diagnostics, problem->program, model, &erased, NULL));
    ReferenceInterpretation classical = {0};
    VEC_EACH (const Symbol, atom, &model->atoms) {
        classical.of[random_atom_index(t, *atom)] = reference_one(t);
    }
    return interpretations_equal(&values, &classical);
}

static bool models_are_the_classical_ones(Test *t, const RandomProgram *program) {
    const IdVec classical = classical_stable_models(t, program);
    Problem *problem = test_problem_of(t, program->text, program->mode);
    ChosenModels chosen;
    if (choose_models(problem, ALL_MODELS, &chosen) != STATUS_OK) {
        return false;
    }
    IdVec supports = {0};
    VEC_RESERVE(t->arena, &supports, chosen.models.count);
    VEC_EACH (const Model, model, &chosen.models) {
        const ReferenceInterpretation values =
            world_interpretation(t, world_new(t->arena, t->diagnostics, problem->program, model,
                                              &problem->labels, NULL));
        VEC_PUSH(t->arena, &supports, interpretation_support(&values));
        if (!erased_values_are_classical(t, problem, model)) {
            return false;
        }
    }
    return ids_sort_unique(supports.items, supports.count) == classical.count &&
           ids_equal(supports.items, classical.items, classical.count);
}

TEST(without_labels_the_stable_models_are_the_classical_ones) {
    check_programs(t, (ProgramSample){SOLVED_PROGRAMS, WITH_AGGREGATES, .writes_labels = true},
                   models_are_the_classical_ones);
}
