#include "argument/inference.h"

InferenceId inference_add(Inferences *inferences, InferenceKind kind, Lit conclusion, Ids premises,
                          Ids subjects) {
    Inference inference = {kind, conclusion, inferences->data.count, premises.count,
                           .subject_count = subjects.count};
    for (uint32_t depth = 0; depth < DEEPEST_SUPPOSITION; depth++) {
        InferenceId supposed = NO_ID;
        for (uint32_t i = 0; supposed == NO_ID && i < premises.count; i++) {
            supposed = inference_at(inferences, premises.items[i])->supposed[depth];
        }
        inference.supposed[depth] = supposed;
    }
    VEC_APPEND(inferences->arena, &inferences->data, premises.items, premises.count);
    VEC_APPEND(inferences->arena, &inferences->data, subjects.items, subjects.count);
    VEC_PUSH(inferences->arena, &inferences->list, inference);
    return inferences->list.count - 1;
}

InferenceId inference_suppose(Inferences *inferences, Lit lit, uint32_t depth) {
    const InferenceId id = inference_add(inferences, INFERENCE_SUPPOSE, lit, (Ids){0}, (Ids){0});
    inferences->list.items[id].supposed[depth] = id;
    return id;
}

InferenceId inference_refute(Inferences *inferences, InferenceId supposition,
                             InferenceId contradiction) {
    const InferenceId premises[] = {supposition, contradiction};
    const Lit opposite = lit_not(inference_at(inferences, supposition)->conclusion);
    const InferenceId id = inference_add(inferences, INFERENCE_REFUTED, opposite,
                                         (Ids){premises, COUNT_OF(premises)}, (Ids){0});
    InferenceId *supposed = inferences->list.items[id].supposed;
    for (uint32_t depth = 0; depth < DEEPEST_SUPPOSITION; depth++) {
        supposed[depth] = supposed[depth] == supposition ? NO_ID : supposed[depth];
    }
    return id;
}

InferenceId inference_scope(const Inference *inference) {
    uint32_t depth = DEEPEST_SUPPOSITION - 1;
    while (depth > 0 && inference->supposed[depth] == NO_ID) {
        depth--;
    }
    return inference->supposed[depth];
}

IdVec inferences_used(Arena *arena, const Inferences *inferences, InferenceId last) {
    typedef struct {
        InferenceId id;
        uint32_t next;
    } Frame;
    Arena *scratch = arena_new(arena);
    VEC(Frame) frames = {0};
    Table seen = {0};
    IdVec used = {0};
    VEC_PUSH(scratch, &frames, (Frame){last, 0});
    while (frames.count > 0) {
        Frame *frame = &VEC_LAST(&frames);
        const Ids premises = inference_premises(inferences, inference_at(inferences, frame->id));
        if (frame->next == premises.count) {
            VEC_PUSH(arena, &used, VEC_POP(&frames).id);
            continue;
        }
        const InferenceId premise = premises.items[frame->next++];
        if (table_insert(scratch, &seen, premise)) {
            VEC_PUSH(scratch, &frames, (Frame){premise, 0});
        }
    }
    arena_free(scratch);
    return used;
}
