/* The parts of JSON documents that hold proofs, causes and models. */
#ifndef REPORT_PARTS_PROOF_JSON_H
#define REPORT_PARTS_PROOF_JSON_H

#include "report/explanation.h"
#include "report/notation/json.h"
#include "report/style.h"

/* The steps that a document holds: those under its roots, numbered from 0 without gaps. */
typedef struct {
    const Proofs *proofs;
    const uint32_t *numbers; /* by StepId; NO_ID for a step that is left out */
} StepList;

StepList step_list_new(Arena *arena, const Proofs *proofs, const StepId *roots,
                       uint32_t root_count);

/* The steps under all its causes. */
StepList step_list_of_explanation(Arena *arena, const Explanation *explanation);

/* The `id` of a step in the list. NO_ID is `null`. */
void json_put_step_id(Json *json, const char *key, const StepList *list, StepId step);

/* The member `steps`. */
void json_put_steps(Json *json, const StepList *list);

/* The member `chains`; `null` if the cause is too large. */
void json_put_chains(Json *json, CauseStore *store, Cause cause);

/* The members `atom`, `value`, `complete` and `causes`. Each cause has a `proof` unless `list` is
 * NULL. */
void json_put_atom_causes(Json *json, CauseStore *store, const AtomCauses *atom,
                          const StepList *list);

/* The member `notes`, and `model` if the style asks for it and `world` is not NULL. */
void json_put_notes_and_model(Json *json, const StringVec *notes, const World *world,
                              const Style *style);

/* The member `costs`. */
void json_put_costs(Json *json, const Model *model);

/* The member `model`: its atoms, sorted by name. */
void json_put_model(Json *json, const Symbols *symbols, const Model *model);

#endif
