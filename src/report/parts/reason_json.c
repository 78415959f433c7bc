#include "report/parts/reason_json.h"

#include "ground/citation.h"
#include "report/parts/reason_words.h"
#include "report/place.h"

typedef struct {
    Json *json;
    Arena *scratch; /* for one reason */
    const Program *program;
    const StepList *steps;
} Writer;

static void put_evidence(const Writer *writer, const Blocker *blocker) {
    Json *json = writer->json;
    json_begin_array(json, "evidence");
    VEC_EACH (const Evidence, evidence, &blocker->evidence) {
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", writer->program->symbols, evidence->atom);
        json_put_step_id(json, "proof", writer->steps, evidence->proof);
        json_end_object(json);
    }
    json_end_array(json);
}

static void put_present(const Writer *writer, const Blocker *blocker) {
    Json *json = writer->json;
    json_put_number(json, "matches", blocker->particulars->named.total);
    json_begin_array(json, "present");
    VEC_EACH (const Evidence, evidence, &blocker->evidence) {
        const AtomCauses *atom = evidence->causes;
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", writer->program->symbols, evidence->atom);
        json_begin_array(json, "proofs");
        for (uint32_t i = 0; atom != NULL && i < atom->cause_count; i++) {
            json_put_step_id(json, NULL, writer->steps, atom->causes[i].proof);
        }
        json_end_array(json);
        json_put_bool(json, "complete", atom != NULL && atom->complete);
        json_end_object(json);
    }
    json_end_array(json);
}

static void put_blockers(const Writer *writer, const BlockerVec *blockers) {
    Json *json = writer->json;
    json_begin_array(json, "blockers");
    VEC_EACH (const Blocker, blocker, blockers) {
        const bool is_present = blocker->obstacle == OBSTACLE_PRESENT;
        json_begin_object(json, NULL);
        json_put_string(json, "kind", obstacle_kind_name(blocker->obstacle));
        json_put_symbol(json, "atom", writer->program->symbols, blocker->atom);
        json_put_step_id(json, "proof", writer->steps,
                         is_present ? blocker->evidence.items[0].proof : NO_ID);
        if (blocker->obstacle == OBSTACLE_MISSING) {
            json_put_number(json, "reason", blocker->reason);
        } else {
            json_put_string(json, "literal", blocker_subject(blocker));
            json_put_string(json, "verdict",
                            blocker_verdict(writer->scratch, writer->program, blocker));
        }
        if (is_present) {
            put_present(writer, blocker);
        } else if (blocker->obstacle != OBSTACLE_MISSING) {
            json_put_string(json, "obstacle", obstacle_name(blocker->obstacle));
            put_evidence(writer, blocker);
            put_blockers(writer, &blocker->details);
        }
        json_end_object(json);
    }
    json_end_array(json);
}

static void put_miss(const Writer *writer, const NearMiss *miss) {
    Json *json = writer->json;
    json_begin_object(json, NULL);
    json_put_place(json, place_of_statement(writer->program, miss->statement));
    json_put_string(json, "rule", near_miss_words(writer->scratch, writer->program, miss));
    json_put_string(json, "source",
                    cite_statement(writer->scratch, writer->program, miss->statement).rule);
    put_blockers(writer, &miss->blockers);
    json_put_number(json, "alike", miss->alike);
    json_end_object(json);
}

static void put_heads(const Writer *writer, const Lookalikes *found) {
    Json *json = writer->json;
    json_begin_array(json, "heads");
    for (uint32_t i = 0; i < found->head_count && i < MOST_NAMED_HEADS; i++) {
        json_begin_object(json, NULL);
        json_put_place(json, place_of_statement(writer->program, found->heads[i].statement));
        json_put_string(json, "head", found->heads[i].text);
        json_end_object(json);
    }
    json_end_array(json);
}

static void put_reason(const Writer *writer, const Reason *reason) {
    Json *json = writer->json;
    json_begin_object(json, NULL);
    json_put_symbol(json, "atom", writer->program->symbols, reason->atom);
    json_begin_array(json, "rules");
    VEC_EACH (const NearMiss, miss, &reason->misses) {
        put_miss(writer, miss);
    }
    json_end_array(json);
    if (reason->lookalikes != NULL && reason->lookalikes->head_count > 0) {
        put_heads(writer, reason->lookalikes);
    }
    json_put_number(json, "further", reason->further);
    json_put_bool(json, "complete", reason->state == REASON_FOLLOWED && !reason->is_partial);
    json_put_string(json, "remark", remark_words(writer->scratch, writer->program, reason).whole);
    json_end_object(json);
}

void json_put_reasons(Json *json, const Reasons *reasons, const StepList *steps) {
    Arena *arena = json->out->arena;
    const Program *program = reasons->world->program;
    json_begin_array(json, "root_causes");
    VEC_EACH (const RootCause, cause, &reasons->root_causes) {
        json_begin_object(json, NULL);
        json_put_string(json, "kind", cause->kind);
        json_put_string(json, "summary", root_cause_words(arena, reasons, cause));
        json_put_place(json, place_of_statement(program, cause->statement));
        json_put_number(json, "reason", cause->reason);
        json_put_number(json, "alike", cause->alike);
        json_end_object(json);
    }
    json_end_array(json);
    json_begin_array(json, "reasons");
    VEC_EACH (const Reason, reason, &reasons->list) {
        guard_tick(arena_guard(arena));
        const Writer writer = {json, arena_new(arena), program, steps};
        put_reason(&writer, reason);
        arena_free(writer.scratch);
    }
    json_end_array(json);
    const StringVec cuts = cut_words(arena, &reasons->cuts);
    json_put_strings(json, "cuts", cuts.items, cuts.count);
}
