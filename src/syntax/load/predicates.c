#include "syntax/load/loader.h"

#include "base/spelling.h"

uint32_t predicate_number(const Program *program, Signature signature) {
    TableProbe probe = table_probe(&program->store->predicates, signature_hash(signature));
    for (uint32_t index; table_next(&probe, &index);) {
        if (signature_equal(program->predicates.items[index].signature, signature)) {
            return index;
        }
    }
    return NO_ID;
}

const Predicate *program_predicate(const Program *program, Signature signature) {
    const uint32_t index = predicate_number(program, signature);
    return index != NO_ID ? &program->predicates.items[index] : NULL;
}

bool signatures_contain(const SignatureVec *signatures, Signature signature) {
    VEC_EACH (const Signature, other, signatures) {
        if (signature_equal(*other, signature)) {
            return true;
        }
    }
    return false;
}

uint32_t predicates_add(Arena *arena, Program *program, Signature signature, Span use) {
    uint32_t index = predicate_number(program, signature);
    if (index == NO_ID) {
        index = program->predicates.count;
        table_add(arena, &program->store->predicates, signature_hash(signature), index);
        VEC_PUSH(arena, &program->predicates,
                 (Predicate){.signature = signature, .first_use = use});
    }
    return index;
}

typedef enum { ROLE_MENTION, ROLE_DEFINITION } Role;

static void note_signature(Loader *loader, Signature signature, Span span, Role role) {
    Program *program = loader->program;
    const uint32_t index = predicates_add(loader->arena, program, signature, span);
    VEC_EXTEND(loader->scratch, &loader->uses, index + 1);
    program->predicates.items[index].is_defined |= role == ROLE_DEFINITION;
    loader->uses.items[index] += role == ROLE_MENTION;
}

/* The alternatives of a pool may differ in arity. */
static void note_atom(Loader *loader, const Term *atom, Role role) {
    const bool negative = atom->kind == TERM_OPERATION;
    const Term *function = negative ? atom->arguments[0] : atom;
    const Terms alternatives =
        function->kind == TERM_ARGUMENT_POOL ? term_arguments(function) : (Terms){&function, 1};
    for (uint32_t i = 0; i < alternatives.count; i++) {
        Signature signature = atom_signature(loader->program->symbols, alternatives.items[i]);
        signature.negative = negative;
        note_signature(loader, signature, atom->span, role);
    }
}

static void note_head_literal(Loader *loader, const Literal *literal) {
    if (literal_is_positive_atom(literal)) {
        note_atom(loader, literal->atom, ROLE_DEFINITION);
    }
}

void predicates_note(Loader *loader, const Head *head) {
    VEC_EACH (const Term *const, atom, &loader->parser->atoms) {
        note_atom(loader, *atom, ROLE_MENTION);
    }
    if (head->kind == HEAD_LITERAL) {
        note_head_literal(loader, head->literal);
    } else if (head->kind != HEAD_NONE) {
        const Elements elements =
            head->kind == HEAD_DISJUNCTION ? head->disjunction : head->aggregate->elements;
        for (uint32_t i = 0; i < elements.count; i++) {
            note_head_literal(loader, elements.items[i].literal);
        }
    }
}

/* Any slip in the name counts for more than a wrong arity and a wrong sign together. */
static uint32_t signature_slip(const Symbols *symbols, Signature written, Signature meant) {
    const uint32_t spelling =
        spelling_slip(symbol_text(symbols, written.name), symbol_text(symbols, meant.name));
    if (spelling == UNLIKE || signature_equal(written, meant)) {
        return UNLIKE;
    }
    return 4 * spelling + (written.arity != meant.arity ? 2 : 0) +
           (written.negative != meant.negative ? 1 : 0);
}

uint32_t program_near_predicates(const Program *program, Signature signature,
                                 const Predicate **near, uint32_t most) {
    const Predicate *all = program->predicates.items;
    Shortlist list = {0};
    for (uint32_t i = 0; i < program->predicates.count; i++) {
        shortlist_offer(&list, i, signature_slip(program->symbols, signature, all[i].signature));
    }
    uint32_t count = 0;
    for (; count < list.count && count < most; count++) {
        near[count] = &all[list.ids[count]];
    }
    return count;
}
