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

void solve_word(Document *document, const void *data) {
    const ExplainedModels *answer = data;
    bool is_partial = false;
    document_begin(document, "The causal stable models", &answer->notes, NULL);
    for (uint32_t i = 0; i < answer->models.count; i++) {
        const Explanation *model = &answer->models.items[i];
        add_model_heading(document, model->model, i + 1);
        document_add(document, BLOCK_LIST)->indent = ROW_INDENT;
        VEC_EACH (const AtomCauses, atom, &model->atoms) {
            document_add_value(document, model->proofs->causes, atom);
            is_partial |= !atom->complete;
        }
    }
    if (is_partial) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     prose(INK_WARNING, "A value that ends in + … is partial: it may have more "
                                        "causes (see --max-causes)."));
    }
}
