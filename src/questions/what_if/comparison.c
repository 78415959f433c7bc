/* A cause is tested against the other world's reduct, not against the few causes listed there, so
 * that it is called lost or gained only if it is. */
#include "questions/what_if/comparison.h"

#include "algebra/order.h"

/* More causes are examined than are shown, since those that change need not be the first. */
enum { SPARE_CAUSES = 9, STEPS_PER_CAUSE = 10 * WORK_UNIT };

typedef struct {
    World *world;
    AtomCauses value;
} Side;

const char *fate_name(Fate fate) {
    static const char *const NAMES[] = {[FATE_LOST] = "lost",
                                        [FATE_ABSORBED] = "absorbed",
                                        [FATE_GAINED] = "gained",
                                        [FATE_KEPT] = "kept",
                                        [FATE_UNDECIDED] = "undecided"};
    return NAMES[fate];
}

static Status read_side(World *world, Symbol atom, uint32_t most, Side *side) {
    *side = (Side){world, {.atom = atom, .complete = true}};
    if (world_holds(world, atom)) {
        const uint32_t examined =
            most == 0 || most > UINT32_MAX - SPARE_CAUSES ? 0 : most + SPARE_CAUSES;
        AtomCausesVec explained;
        TRY(world_explain(world, &atom, 1, examined, &explained));
        side->value = explained.items[0];
    }
    return STATUS_OK;
}

/* FATE_LOST stands for any cause that is not below the other value. `is_listed` tells whether the
 * other side lists an equal cause. */
static Fate fate_against(const Side *other, Cause cause, bool *is_listed) {
    CauseStore *store = other->world->causes;
    Budget budget = {STEPS_PER_CAUSE};
    *is_listed = false;
    for (uint32_t i = 0; i < other->value.cause_count; i++) {
        const Cause listed = other->value.causes[i].cause;
        if (cause_absorbs(store, listed, cause, &budget) == VERDICT_YES) {
            const Verdict is_equal = cause_absorbs(store, cause, listed, &budget);
            *is_listed = is_equal == VERDICT_YES;
            return is_equal == VERDICT_NO ? FATE_ABSORBED : FATE_KEPT;
        }
    }
    const Verdict is_covered = world_value_covers(other->world, &other->value, cause, &budget);
    return is_covered == VERDICT_UNDECIDED ? FATE_UNDECIDED
           : is_covered == VERDICT_YES     ? FATE_KEPT
                                           : FATE_LOST;
}

static void record(Arena *arena, CauseComparison *comparison, Fate fate, ProvedCause cause,
                   uint32_t most) {
    ProvedCauseVec *causes = &comparison->causes[fate];
    const bool has_room = most == 0 || causes->count < most;
    if (has_room) {
        VEC_PUSH(arena, causes, cause);
    }
    comparison->complete = comparison->complete && has_room && fate != FATE_UNDECIDED;
}

Status compare_causes(World *before, World *after, Symbol atom, uint32_t most,
                      CauseComparison *comparison) {
    Side old;
    Side new;
    TRY(read_side(before, atom, most, &old));
    TRY(read_side(after, atom, most, &new));
    *comparison = (CauseComparison){.atom = atom,
                                    .held = old.value.cause_count > 0,
                                    .holds = new.value.cause_count > 0,
                                    .complete = old.value.complete &&new.value.complete};
    guard_enter_stage(arena_guard(after->arena), "comparing causes");
    bool is_listed;
    for (uint32_t i = 0; i < old.value.cause_count; i++) {
        const ProvedCause cause = old.value.causes[i];
        record(after->arena, comparison, fate_against(&new, cause.cause, &is_listed), cause, most);
    }
    for (uint32_t i = 0; i < new.value.cause_count; i++) {
        const ProvedCause cause = new.value.causes[i];
        const Fate fate = fate_against(&old, cause.cause, &is_listed);
        if (!is_listed) {
            record(after->arena, comparison,
                   fate == FATE_LOST || fate == FATE_ABSORBED ? FATE_GAINED : fate, cause, most);
        }
    }
    return STATUS_OK;
}
