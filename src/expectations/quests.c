#include "expectations/quests.h"

#include "base/symbol_order.h"
#include "base/symbol_scan.h"
#include "models/shown.h"
#include "reduct/terms/arithmetic.h"
#include "syntax/load/shown_terms.h"

#define QUEST ADDED "quest"     /* (K): the one at hand */
#define COUNTED ADDED "counted" /* (T): shown, where the quest is for each model */
#define ANSWER ADDED "answer"   /* (A): the number of one */
#define HAS ADDED "has"         /* (A, T) */
#define DIFFERS ADDED "differs" /* (A) */

typedef struct {
    Variant variant;
    VEC(const SavedAnswer *) answers;
    Table answer_numbers; /* by address, since an answer takes part in two quests */
    bool needs_shown;
} Outfit;

bool program_may_print(const Program *program, Symbol listed) {
    const Term term = {TERM_SYMBOL, .symbol = listed};
    return !symbol_is_atom(program->symbols, listed) ||
           program_shows(program, symbol_signature(program->symbols, listed)) ||
           shown_terms_include(program, &term) || shown_terms_resemble(program, &term);
}

/* A list that a person wrote may name hidden atoms too. */
static bool is_compared(const Program *program, const SavedAnswer *answer, Symbol listed) {
    return answer->from_clingo || program_may_print(program, listed);
}

static uint32_t answer_number(Outfit *outfit, const SavedAnswer *answer) {
    Variant *variant = &outfit->variant;
    const uint32_t hash = hash_id((uint32_t)(uintptr_t)answer);
    TableProbe probe = table_probe(&outfit->answer_numbers, hash);
    uint32_t number;
    while (table_next(&probe, &number)) {
        if (outfit->answers.items[number] == answer) {
            return number;
        }
    }
    number = outfit->answers.count;
    VEC_PUSH(variant->arena, &outfit->answers, answer);
    table_add(variant->arena, &outfit->answer_numbers, hash, number);
    VEC_EACH (const Symbol, listed, &answer->listed) {
        if (is_compared(variant->problem->program, answer, *listed)) {
            text_format(&variant->facts, HAS "(%u,", number);
            variant_write_value(&variant->facts, variant, *listed);
            text_put(&variant->facts, ").\n");
        }
    }
    return number;
}

static void forbid_in(Variant *variant, uint32_t quest, const char *body) {
    variant_forbid(variant, string_format(variant->arena, QUEST "(%u); %s", quest, body));
}

static void require_hidden(Variant *variant, uint32_t quest, const SavedAnswer *answer) {
    VEC_EACH (const Symbol, listed, &answer->listed) {
        if (!is_compared(variant->problem->program, answer, *listed)) {
            Text absent = text_new(variant->arena);
            text_put(&absent, "not ");
            variant_write_value(&absent, variant, *listed);
            forbid_in(variant, quest, text_string(&absent));
        }
    }
}

static void add_quest(Outfit *outfit, const Quest *quest, uint32_t number) {
    Variant *variant = &outfit->variant;
    for (uint32_t i = 0; i < quest->answer_count; i++) {
        const uint32_t answer = answer_number(outfit, &quest->answers[i]);
        forbid_in(variant, number,
                  string_format(variant->arena, "%s" DIFFERS "(%u)",
                                quest->kind == QUEST_OTHER ? "not " : "", answer));
    }
    if (quest->kind == QUEST_LISTED) {
        require_hidden(variant, number, quest->answers);
    } else if (quest->kind == QUEST_WITH || quest->kind == QUEST_WITHOUT) {
        forbid_in(variant, number,
                  variant_test_body(variant, quest->body, quest->kind == QUEST_WITHOUT));
    } else if (quest->kind == QUEST_EACH) {
        variant_add_rule(variant, COUNTED "(T)", QUEST "(0); " SHOWN "(T)");
        text_put(&variant->rules, "#project " COUNTED "/1.\n");
    }
    outfit->needs_shown |= quest->answer_count > 0 || quest->kind == QUEST_EACH;
}

static void add_quests(Outfit *outfit, const Expedition *expedition) {
    Variant *variant = &outfit->variant;
    const uint32_t count = expedition->quests.count;
    variant_drop_projections(variant);
    variant_add_rule(variant, string_format(variant->arena, "1 { " QUEST "(0..%u) } 1", count - 1),
                     "#true");
    text_put(&variant->rules, "#project " QUEST "/1.\n");
    /* With parts, the solver looks in each model for atoms that were defined too late. */
    if (!expedition->prints_models && !program_has_parts(variant->problem->program)) {
        text_put(&variant->facts, "#show " QUEST "/1.\n");
    }
    for (uint32_t i = 0; i < count; i++) {
        add_quest(outfit, expedition->quests.items[i], i);
    }
    if (outfit->needs_shown || expedition->prints_models) {
        variant_derive_shown(variant, LISTS_PRINTED);
    }
    if (outfit->answers.count > 0) {
        text_format(&variant->facts, ANSWER "(0..%u).\n", outfit->answers.count - 1);
        variant_add_rule(variant, DIFFERS "(A)", HAS "(A,T); not " SHOWN "(T)");
        variant_add_rule(variant, DIFFERS "(A)", ANSWER "(A); " SHOWN "(T); not " HAS "(A,T)");
    }
}

/* NULL if the model names none, which only a clingo that misbehaves can bring about. */
static Quest *quest_of(const Expedition *expedition, Symbols *symbols, const Model *model) {
    const Signature signature = observation_signature(symbols, QUEST, 1);
    VEC_EACH (const Symbol, atom, &model->atoms) {
        int32_t number;
        if (symbol_is_of(symbols, *atom, signature) &&
            symbol_as_number(symbols, symbol_arguments(symbols, *atom)[0], &number) &&
            (uint32_t)number < expedition->quests.count) {
            return expedition->quests.items[number];
        }
    }
    return NULL;
}

static Status share_out(const Problem *problem, const Expedition *expedition, Solution *solution) {
    Symbols *symbols = problem->program->symbols;
    VEC_EACH (Model, model, &solution->models) {
        Quest *quest = quest_of(expedition, symbols, model);
        if (quest == NULL) {
            return FAIL(problem->diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                        "clingo's model is not one of the program that it was given");
        }
        if (model->optimality == OPTIMALITY_UNKNOWN) {
            continue;
        }
        quest->found++;
        if (expedition->prints_models) {
            Exhibit exhibit = {*model, model_shown(problem->arena, symbols, model)};
            symbols_sort_by_name(symbols, exhibit.shown.items, exhibit.shown.count);
            model_drop_added(symbols, &exhibit.model);
            VEC_PUSH(problem->arena, &quest->exhibits, exhibit);
        }
    }
    VEC_EACH (Quest *const, quest, &expedition->quests) {
        (*quest)->is_complete =
            solution->exhausted || ((*quest)->found > 0 && (*quest)->kind != QUEST_EACH);
    }
    return STATUS_OK;
}

Status expedition_run(Problem *problem, const Expedition *expedition, Solution *solution) {
    Outfit outfit = {0};
    TRY(variant_begin(problem, arena_new(problem->arena), &outfit.variant));
    add_quests(&outfit, expedition);
    VEC_EACH (Quest *const, quest, &expedition->quests) {
        (*quest)->found = (*quest)->exhibits.count = 0;
    }
    SolveRequest request = expedition->request;
    const bool counts = expedition->quests.items[0]->kind == QUEST_EACH;
    request.most_models = expedition->quests.count + (counts ? expedition->most_models : 0);
    /* A lone optimum is sought without projection, which could make clingo pass it over. */
    if (request.most_models > 1) {
        VEC_PUSH(outfit.variant.arena, &request.arguments, "--project=project");
    }
    TRY(variant_solve(&outfit.variant, problem->arena, request, solution));
    arena_free(outfit.variant.arena);
    return share_out(problem, expedition, solution);
}
