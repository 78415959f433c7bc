#include "questions/term/derivation.h"

#include "questions/term/rewriting.h"

static const char *spelling(Arena *arena, const Symbols *symbols, const FormMaker *maker,
                            const Form *form) {
    Text text = text_new(arena);
    causal_term_write(&text, symbols, &form->term, maker->slots);
    return text_string(&text);
}

TermDerivation term_derive(Arena *arena, const Symbols *symbols, const CausalTerm *term,
                           const Label *slots, const char *canonical) {
    Arena *scratch = arena_new(arena);
    const FormMaker maker = {.arena = scratch, .keys = symbols_new(scratch), .slots = slots};
    TermDerivation derivation = {0};
    const Form *form = form_of_term(&maker, term);
    while (!derivation.complete && form->leaves <= MOST_DERIVATION_LABELS) {
        guard_poll(arena_guard(arena));
        const Rewrite move = next_move(&maker, form);
        if (derivation.steps.count + move.count > MOST_DERIVATION_STEPS) {
            break;
        }
        for (uint32_t i = 0; i < move.count; i++) {
            form = move.results[i];
            VEC_PUSH(arena, &derivation.steps,
                     (TermDerivationStep){move.laws[i], spelling(arena, symbols, &maker, form)});
        }
        derivation.complete = move.count == 0;
    }
    if (derivation.complete && strcmp(spelling(scratch, symbols, &maker, form), canonical) != 0) {
        VEC_PUSH(arena, &derivation.steps, (TermDerivationStep){LAW_COMMUTATIVITY, canonical});
    }
    arena_free(scratch);
    return derivation;
}
