#include "report/prose/argument_points.h"

#include "base/counts.h"
#include "report/parts/count_words.h"
#include "report/parts/deduction_words.h"
#include "report/parts/rival_atoms.h"
#include "report/prose/model_points.h"

/* Whether a rule is read forwards, and not from a false head back to its body. */
static bool derives_head(const Deductions *deductions, const Deduction *deduction,
                         const Cited *cited) {
    const Symbols *symbols = deductions->background->program->symbols;
    const Head *head = &cited->statement->head;
    if (deduction->kind != DEDUCTION_RULE || !deduction->holds || head->kind != HEAD_LITERAL ||
        !literal_is_positive_atom(head->literal)) {
        return false;
    }
    const Signature derived = atom_signature(symbols, head->literal->atom);
    VEC_EACH (const DeductionId, id, &deduction->premises) {
        const Deduction *premise = &deductions->list.items[*id];
        if (!premise->holds && premise->atom != NO_SYMBOL &&
            signature_equal(symbol_signature(symbols, premise->atom), derived)) {
            return false;
        }
    }
    return signature_equal(symbol_signature(symbols, deduction->atom), derived);
}

/* A requirement's sentence always holds, and that of a rule only where the rule fires. */
static void add_rules(Story *story, PointId point, const Deductions *deductions,
                      const Deduction *deduction) {
    VEC_EACH (const Cited, cited, &deduction->cited) {
        const bool is_forwards =
            cited->schema != NULL && derives_head(deductions, deduction, cited);
        const bool fires = deduction->kind == DEDUCTION_SUPPORT
                               ? cited->can_fire
                               : deduction->kind == DEDUCTION_RULE &&
                                     (is_forwards || deduction_is_contradiction(deduction));
        if (cited->schema == NULL || !(schema_kind_is_requirement(cited->schema->kind) ||
                                       (fires && story->style->focus.count == 0))) {
            continue;
        }
        const char *words = instance_sentence(
            story->arena, story->context, cited->schema->clause,
            cited->instance != NO_ID
                ? instance_bindings(story->arena, deductions->background->ground, cited->instance)
                : NULL);
        if (is_forwards && story_point(story, point)->words == NULL) {
            story_set_words(story, point, words);
        } else if (words != NULL) {
            story_add_ground(story, point, story_add_point(story, POINT_RULE, words));
        }
    }
}

static PointKind kind_of(const Deduction *deduction) {
    const Cited *main = deduction_main_citation(deduction);
    if (deduction_is_contradiction(deduction)) {
        return POINT_CLASH;
    }
    switch (deduction->kind) {
    case DEDUCTION_SUPPOSE:
        return POINT_SUPPOSED;
    case DEDUCTION_REFUTED:
        return POINT_REFUTATION;
    case DEDUCTION_ASSUMPTION:
        return deduction->premises.count == 0 ? POINT_ASSUMED : POINT_FORCED;
    case DEDUCTION_SUPPORT:
        return main != NULL && main->can_fire ? POINT_ONLY_WAY : POINT_FORCED;
    default:
        return POINT_FORCED;
    }
}

/* An absence without words, which merely lets a rule without words fire. */
static bool is_idle_absence(const Story *story, PointId point, const Deduction *deduction,
                            const Given *given) {
    const Cited *main = deduction_main_citation(deduction);
    const bool is_told =
        main == NULL || main->schema == NULL || schema_kind_is_requirement(main->schema->kind) ||
        (story_point(story, point)->words != NULL && deduction->kind == DEDUCTION_RULE);
    return !given->holds && !is_told &&
           story_words(story, story->context, given->atom, false) == NULL;
}

static PointId add_deduction(Story *story, const Deductions *deductions,
                             const Deduction *deduction) {
    const PointKind kind = kind_of(deduction);
    const PointId point =
        deduction->atom != NO_SYMBOL
            ? story_add_literal(story, kind, story->context, deduction->atom, deduction->holds)
            : story_add_point(story, kind, NULL);
    /* Were it passed over, what was only supposed would read as true. */
    if (kind == POINT_REFUTATION && story_point(story, point)->words == NULL) {
        story_point(story, point)->words = "another possibility is ruled out";
        story_point(story, point)->is_filler = true;
    }
    add_rules(story, point, deductions, deduction);
    if (deduction->kind == DEDUCTION_COUNT) {
        const Sentence totals = balance_words(story->arena, deduction->balance);
        const char *words =
            string_format(story->arena, "there is %s", sentence_string(story->arena, totals));
        story_add_ground(story, point, story_add_point(story, POINT_RULE, words));
    }
    /* A bound that is out of reach clashes with the facts that give its elements. */
    const bool needs_range = kind == POINT_CLASH && deduction->givens.extents.count > 0;
    VEC_EACH (const Given, given, &deduction->givens.list) {
        if ((given_is_reason(deduction, given) || (needs_range && given->role == GIVEN_RANGE)) &&
            !is_idle_absence(story, point, deduction, given)) {
            story_add_ground(story, point, story_literal(story, given->atom, given->holds));
        }
    }
    const char *words = story_point(story, point)->words;
    if (words != NULL && deduction->depth > 0 && kind != POINT_SUPPOSED) {
        story_set_words(
            story, point,
            string_format(story->arena, "then %s", sentence_as_clause(story->arena, words)));
    }
    return point;
}

PointId story_argument(Story *story, const Deductions *deductions, DeductionId last) {
    const IdVec used = deductions_used(story->arena, deductions, last);
    PointId *points = ARENA_ARRAY(story->arena, PointId, last + 1);
    VEC_EACH (const DeductionId, id, &used) {
        const Deduction *deduction = &deductions->list.items[*id];
        points[*id] = add_deduction(story, deductions, deduction);
        VEC_EACH (const DeductionId, premise, &deduction->premises) {
            story_add_ground(story, points[*id], points[*premise]);
        }
    }
    return points[last];
}

static const char *verdict_of(const Standing *standing) {
    switch (standing->kind) {
    case STANDING_FORCED:
        return "It cannot be otherwise.";
    case STANDING_BEST:
        return "It could be otherwise, but only in a worse solution.";
    case STANDING_FREE:
        return standing->rival.levels.count == 0
                   ? "It could be otherwise: this is one solution among several."
               : rival_deciding_level(&standing->rival) == NULL
                   ? "It could be otherwise, in a solution that is just as good."
                   : "It could be otherwise, and in a better solution.";
    case STANDING_UNRANKED:
    case STANDING_INCOMPARABLE:
        return "It could be otherwise; whether only in a worse solution has not been decided.";
    default:
        return "Whether it could be otherwise has not been decided.";
    }
}

static void list_literals(Story *story, PointId list, const SymbolVec *atoms, bool holds,
                          Symbol goal) {
    VEC_EACH (const Symbol, atom, atoms) {
        const char *words = story_words(story, story->context, *atom, holds);
        if (words != NULL && *atom != goal) {
            story_add_ground(story, list, story_add_point(story, POINT_DERIVED, words));
        }
    }
}

static const char *amount_words(Arena *arena, int64_t loss) {
    return count_words(arena, (uint64_t)(loss > 0 ? loss : -loss));
}

static void list_change(Story *story, PointId list, const CostChange *change) {
    Text causes = text_new(story->arena);
    VEC_EACH (const Given, origin, &change->origins) {
        const char *words = story_words(story, story->context, origin->atom, origin->holds);
        if (words != NULL) {
            text_format(&causes, "%s%s", causes.length > 0 ? " and " : "",
                        sentence_as_clause(story->arena, words));
        }
    }
    if (causes.length > 0) {
        const int64_t loss = cost_change_loss(change);
        const char *words = string_format(
            story->arena, "it %s %s because %s%s", loss > 0 ? "loses" : "gains",
            amount_words(story->arena, loss), change->is_gained ? "" : "it is no longer so that ",
            text_string(&causes));
        story_add_ground(story, list, story_add_point(story, POINT_DERIVED, words));
    }
}

static void add_rival(Story *story, const Rival *rival, Symbol goal) {
    const CostLevel *deciding = rival_deciding_level(rival);
    const RivalAtoms atoms = rival_atoms(story->arena, story->context.world, rival);
    const PointId differences = story_add_point(story, POINT_DERIVED, NULL);
    list_literals(story, differences, &atoms.added, true, goal);
    list_literals(story, differences, &atoms.dropped, false, goal);
    story_add_chapter(story, (Chapter){CHAPTER_LIST, differences,
                                       .lead = deciding != NULL && rival->is_best
                                                   ? "In the best alternative"
                                                   : "In one alternative"});
    if (deciding == NULL) {
        return;
    }
    const PointId costs = story_add_point(story, POINT_DERIVED, NULL);
    VEC_EACH (const CostChange, change, &rival->changes) {
        if (change->tuple.priority == deciding->priority) {
            list_change(story, costs, change);
        }
    }
    const int64_t loss = deciding->theirs - deciding->ours;
    const char *lead =
        string_format(story->arena, "That alternative is %s by %s", loss > 0 ? "worse" : "better",
                      amount_words(story->arena, loss));
    story_add_chapter(story, (Chapter){CHAPTER_LIST, costs, .lead = lead, .untold = lead});
}

void story_add_goal(Story *story, const Standings *standings, const Standing *standing,
                    Chapter goal) {
    if (standing == NULL || standing->is_background || standing->kind <= STANDING_POSTPONED) {
        story_add_chapter(story, goal);
        return;
    }
    goal.lead = verdict_of(standing);
    if (!standing_has_argument(standing)) {
        story_add_chapter(story, goal);
        if (standing_has_rival(standing)) {
            add_rival(story, &standing->rival, goal.atom);
        }
        return;
    }
    const PointId in_model = goal.root;
    const bool holds = standings->deductions.list.items[standing->argument].holds;
    goal.root = story_argument(story, &standings->deductions, standing->argument);
    story_add_chapter(story, goal);
    if (holds) {
        story_add_chapter(story, (Chapter){CHAPTER_SEQUEL, in_model,
                                           .lead = "In this solution, it comes about like this"});
    }
}
