#include "viz/explorer/absences.h"

#include "report/parts/proof_json.h"
#include "report/parts/reason_rows.h"
#include "report/parts/step_text.h"

enum { MOST_ABSENCES = 300, MOST_STEPS_READ = 5000, ROWS_OF_EACH = 24 };

static void ask_about_step(Arena *arena, World *world, StepId step, Table *asked,
                           Absences *absences) {
    const StepText text = step_text(world->proofs, step, arena);
    for (uint32_t i = 0; i < text.absent.count && absences->list.count < MOST_ABSENCES; i++) {
        const Pattern atom = text.absent_atoms.items[i];
        if (atom != NO_SYMBOL && table_insert(arena, asked, atom)) {
            absences->reasons = absences->reasons != NULL ? absences->reasons : reasons_new(world);
            VEC_PUSH(arena, &absences->list,
                     (Assumed){text.absent.items[i], reasons_ask_atom(absences->reasons, atom)});
        }
    }
}

Status absences_find(Arena *arena, const Explanation *explanation, Absences *absences) {
    const StepList steps = step_list_of_explanation(arena, explanation);
    Table asked = {0};
    *absences = (Absences){0};
    for (uint32_t step = explanation->world->proofs->steps.count, read = 0;
         step-- > 0 && read < MOST_STEPS_READ;) {
        if (steps.numbers[step] != NO_ID &&
            explanation->world->proofs->steps.items[step].kind != STEP_FACT) {
            ask_about_step(arena, explanation->world, step, &asked, absences);
            read++;
        }
    }
    return absences->reasons != NULL ? reasons_find(absences->reasons) : STATUS_OK;
}

Document *absence_document(Arena *arena, const Absences *absences, const Assumed *assumed) {
    static const Style SHORT = {.room = ROWS_OF_EACH};
    Document *document = document_new(arena, &SHORT, MEDIUM_WORDS);
    ReasonWriter *writer = reason_writer_new(document, absences->reasons);
    document_add_reason(writer, assumed->reason);
    document_add_evidence(writer, proof_writer_new(document, absences->reasons->world->proofs));
    return document;
}
