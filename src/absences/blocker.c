#include "absences/blocker.h"

const char *obstacle_kind_name(Obstacle obstacle) {
    if (obstacle <= OBSTACLE_PRESENT) {
        return obstacle_name(obstacle);
    }
    return obstacle < OBSTACLE_CHOICE ? "condition" : "not_chosen";
}

const char *obstacle_name(Obstacle obstacle) {
    static const char *const NAMES[] = {
        [OBSTACLE_MISSING] = "missing",
        [OBSTACLE_PRESENT] = "present",
        [OBSTACLE_COMPARISON] = "comparison",
        [OBSTACLE_UNDEFINED] = "undefined_operation",
        [OBSTACLE_AGGREGATE] = "aggregate",
        [OBSTACLE_COUNTEREXAMPLE] = "counterexample",
        [OBSTACLE_UNMATCHED] = "unmatched",
        [OBSTACLE_OTHER_HEAD] = "other_head",
        [OBSTACLE_NOT_GROUNDED] = "not_grounded",
        [OBSTACLE_TOO_LATE] = "too_late",
        [OBSTACLE_CALL] = "call",
        [OBSTACLE_THEORY] = "theory",
        [OBSTACLE_VIOLATED] = "violated",
        [OBSTACLE_CHOICE] = "choice",
        [OBSTACLE_DISJUNCTION] = "disjunction",
        [OBSTACLE_EXTERNAL] = "external",
    };
    return NAMES[obstacle];
}
