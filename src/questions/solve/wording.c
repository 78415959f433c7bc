#include "base/counts.h"
#include "questions/solve/answer.h"
#include "report/parts/values.h"

static void add_model_heading(Document *document, const Model *model, uint32_t number) {
    static const char *const OPTIMALITY[] = {
        [OPTIMALITY_NOT_ASKED] = "",
        [OPTIMALITY_PROVEN] = ", optimal",
        [OPTIMALITY_UNKNOWN] = ", not known to be optimal",
        [OPTIMALITY_NOT_OPTIMAL] = ", not optimal",
    };
    Arena *arena = document->arena;
    DOCUMENT_SAY(document, BLOCK_HEADING,
                 prose(INK_STRONG, string_format(arena, "Model %u", number)), plain(" ("),
                 plain(counted_words(arena, model->atoms.count, "atom")),
                 plain(model->costs.count > 0 ? ", cost " : NULL),
                 plain(model->costs.count > 0 ? model_cost_words(arena, model) : NULL),
                 plain(OPTIMALITY[model->optimality]), plain(")"));
}

static void add_differences(Document *document, const Program *program, const Lookalike *pair) {
    enum { USUAL_DIFFERENCES = 6 };
    Arena *arena = document->arena;
    const uint32_t shown = document_shown(document, pair->differences.count, USUAL_DIFFERENCES);
    document_add(document, BLOCK_TABLE)->is_joined = true;
    for (uint32_t i = 0; i < shown; i++) {
        const HiddenDifference *difference = &pair->differences.items[i];
        Text rule = text_new(arena);
        sources_write_compact(&rule, program->sources, difference->statement->span);
        const char *words =
            string_format(arena, "only in model %u, %s by ",
                          (difference->is_in_later ? pair->later : pair->earlier) + 1,
                          difference->is_chosen ? "chosen" : "derived");
        document_add_row(
            document,
            (Row){.subject = SENTENCE(
                      arena, symbol_phrase(arena, difference->is_chosen ? INK_CHOICE : INK_PLAIN,
                                           program->symbols, difference->atom)),
                  .place = place_of_span(program->sources, difference->statement->span),
                  .remark = SENTENCE(arena, plain(words), code(INK_PLAIN, text_string(&rule)))});
    }
    document_add_rest(document, 0, pair->differences.count - shown, "atom");
}

static void add_lookalikes(Document *document, const ExplainedModels *answer) {
    const uint32_t count = answer->lookalikes.count;
    if (count == 0) {
        return;
    }
    Arena *arena = document->arena;
    const uint32_t shown = document_shown(document, count, 1);
    for (uint32_t i = 0; i < shown; i++) {
        const Lookalike *pair = &answer->lookalikes.items[i];
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                     prose(INK_STRONG, string_format(arena, "Models %u and %u look alike",
                                                     pair->earlier + 1, pair->later + 1)),
                     plain(" under #show. They differ in hidden atoms:"));
        add_differences(document, answer->models.items[0].world->proofs->program, pair);
    }
    DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                 plain(string_format(
                     arena, "The %s models print %s. ", count_words(arena, answer->models.count),
                     counted_words(arena, answer->models.count - count, "different answer"))),
                 plain("Constrain the hidden choices, or give clingo "),
                 code(INK_PLAIN, "--project"), plain("."));
}

void solve_word(Document *document, const void *data) {
    const ExplainedModels *answer = data;
    bool is_partial = false;
    document_begin(document, "The causal stable models", &answer->notes, NULL);
    add_lookalikes(document, answer);
    for (uint32_t i = 0; i < answer->models.count; i++) {
        const Explanation *model = &answer->models.items[i];
        add_model_heading(document, model->world->model, i + 1);
        document_add(document, BLOCK_LIST)->indent = ROW_INDENT;
        VEC_EACH (const AtomCauses, atom, &model->atoms) {
            document_add_value(document, model->world->proofs->causes, atom);
            is_partial |= !atom->complete;
        }
    }
    if (is_partial) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     prose(INK_WARNING, "A value that ends in + … is partial: it may have more "
                                        "causes (see --max-causes)."));
    }
}
