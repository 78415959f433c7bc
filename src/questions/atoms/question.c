/* `atoms`: the true atoms that match, without their causes. */
#include "questions/question.h"
#include "base/counts.h"
#include "models/model_choice.h"
#include "problem/session.h"
#include "report/parts/proof_json.h"
#include "report/parts/provenance.h"
#include "report/parts/values.h"

enum { USUAL_ATOMS = 60 };

typedef struct {
    const World *world;
    SymbolVec atoms;
    StringVec notes;
} Matches;

static Status ask(const Asking *asking, void *data) {
    Problem *problem = asking->problem;
    GoalVec goals = {0};
    TRY(problem_read_goals(problem, &asking->options->atoms, &goals));
    ChosenModels chosen;
    TRY(choose_models(problem, 1, &chosen));
    const Model *model = &chosen.models.items[0];
    World *world = problem_world(problem, model);
    Matches *matches = data;
    *matches = (Matches){world, .notes = provenance_notes(asking->arena, &chosen.provenance)};
    VEC_EACH (const Goal, goal, &goals) {
        TRY(world_match(world, goal->pattern, asking->arena, &matches->atoms));
    }
    if (goals.count == 0) {
        const Symbol *all = model_in_order(asking->arena, problem->program->symbols, model);
        VEC_APPEND(asking->arena, &matches->atoms, all, model->atoms.count);
    }
    return STATUS_OK;
}

/* Only a terminal is short of room. */
static uint32_t shown_count(Document *document, uint32_t count) {
    const uint32_t most = document->style->max_nodes;
    if (most == 0) {
        return document->style->is_on_terminal ? document_shown(document, count, USUAL_ATOMS)
                                               : count;
    }
    document->is_folded |= count > most;
    return count > most ? most : count;
}

static void word(Document *document, const void *data) {
    Arena *arena = document->arena;
    const Matches *matches = data;
    const uint32_t count = matches->atoms.count;
    document_begin(document, "True atoms", &matches->notes, NULL);
    DOCUMENT_SAY(document, BLOCK_LEAD, plain(counted_words(arena, count, "true atom")),
                 plain(count > 0 ? ":" : "."));
    const uint32_t shown = shown_count(document, count);
    DocumentBlock *list = document_add(document, BLOCK_OUTLINE);
    list->is_joined = true;
    list->is_unwrapped = !document->style->is_on_terminal;
    for (uint32_t i = 0; i < shown; i++) {
        const Symbol atom = matches->atoms.items[i];
        const Phrase name = symbol_phrase(arena, INK_PLAIN, matches->world->program->symbols, atom);
        document_add_row(document, (Row){.subject = SENTENCE(arena, name), .atom = name.words});
    }
    document_add_rest(document, 0, count - shown, "atom");
}

static void write_json(Json *json, const void *data, const Style *style) {
    const Matches *matches = data;
    json_put_symbols(json, "matches", matches->world->program->symbols, matches->atoms.items,
                     matches->atoms.count);
    json_put_notes_and_model(json, &matches->notes, NULL, style);
}

const Question ATOMS_QUESTION = {
    .name = "atoms",
    .operands = OPERANDS_OPTIONAL_ATOM_FILES,
    .summary = "Which atoms are true? All, or those that match.",
    .details = "It lists them whether #show hides them or not, in the first model or the best one. "
               "A pipe or a file gets them all, one to a line, unless --max-nodes is given.",
    .example = "'reach(_)' trains.lp",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_MODEL | OPTIONS_RELAX | OPTIONS_ATOMS |
               OPTIONS_FOLDS,
    .answer_size = sizeof(Matches),
    .ask = ask,
    .word = word,
    .write_json = write_json,
};
