/* The result of anything that can fail. */
#ifndef BASE_STATUS_H
#define BASE_STATUS_H

/* How an operation ended. Whoever returns anything but STATUS_OK has reported a diagnostic. */
typedef enum {
    STATUS_OK,
    STATUS_WRONG_PREMISE, /* the question assumes something false, such as that the atom holds */
    STATUS_BAD_INPUT,
    STATUS_LIMIT,
    STATUS_SOLVER_FAILED,
    STATUS_OUTPUT_FAILED,
    STATUS_INTERNAL, /* an invariant broke; reported in place of an answer that could be wrong */
} Status;

/* Returns from the calling function unless `call` gives STATUS_OK. Arenas do the cleaning up. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const Status tried = (call);                                                               \
        if (tried != STATUS_OK) {                                                                  \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

#endif
