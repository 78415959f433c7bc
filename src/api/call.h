/* The boundary of the library. Each exported function checks its contract, puts its arguments in a
 * struct, and has call_run do the work under the context's guard. */
#ifndef API_CALL_H
#define API_CALL_H

#include "api/settings.h"
#include "questions/rendering.h"

#include <causaldbg/causaldbg.h>

/* The first member of every handle. */
typedef struct {
    CausaldbgContext *context;
    Arena *arena;   /* holds the handle itself; those that it owns are in its children */
    bool *is_spent; /* shared by the handles that share symbols; NULL for the context */
} Handle;

/* The handle in a pointer that may be NULL. */
#define HANDLE_OF(owner) ((owner) != NULL ? &(owner)->handle : NULL)

struct CausaldbgContext {
    Handle handle;
    Guard guard;
    Diagnostics diagnostics;
    CausaldbgHandler *handler;
    void *data;
    SettingVec settings; /* each call reads them afresh, into its own arena */
    bool is_busy;        /* a call or a callback is under way */
};

typedef struct {
    const Handle *on;
    Arena *arena; /* a new child of the handle's, freed at the end unless a handle is made in it */
    Diagnostics *diagnostics;
    Options options; /* as they are set now */
    double started;
    void *made; /* the result */
    bool has_made_handle;
} Call;

typedef Status CallWork(Call *call, const void *arguments);

/* Sets `*made`, if it is wanted, only on success. */
CausaldbgStatus call_run(const Handle *on, CallWork *work, const void *arguments, void **made);

/* Makes the result a new handle of `size` bytes, which takes over the call's arena. */
void *call_make_handle(Call *call, size_t size);

/* In the call's arena; NULL for NULL. */
const char *call_copy(const Call *call, const char *string);

/* `on` may be NULL, and then no one can be told. */
CausaldbgStatus call_refuse(const Handle *on, const char *function, const char *contract);

/* Returns from an exported function unless its contract holds. */
#define CONTRACT(owner, condition)                                                                 \
    do {                                                                                           \
        if ((owner) == NULL || !(condition)) {                                                     \
            return call_refuse(HANDLE_OF(owner), __func__, #condition);                            \
        }                                                                                          \
    } while (0)

/* Begins a function that gives a pointer, which is NULL until it succeeds. */
#define GIVES(owner, result)                                                                       \
    do {                                                                                           \
        if ((result) != NULL) {                                                                    \
            *(result) = NULL;                                                                      \
        }                                                                                          \
        CONTRACT(owner, (result) != NULL);                                                         \
    } while (0)

/* Returns from such a function, with what the work made. */
#define RETURN_MADE(owner, work, arguments, result)                                                \
    do {                                                                                           \
        void *made = NULL;                                                                         \
        const CausaldbgStatus status = call_run(&(owner)->handle, work, arguments, &made);         \
        *(result) = made;                                                                          \
        return status;                                                                             \
    } while (0)

/* Whether the handle may be freed now: it is not NULL, and no call is under way. */
bool handle_can_go(const Handle *handle);

void handle_free(const Handle *handle);

/* Passes sentences for the reader on to the handler. */
void call_report_notes(const Call *call, const StringVec *notes);

typedef struct {
    CausaldbgFormat format;
    CausaldbgWriter *writer;
    void *data;
} Destination;

static inline bool format_is_valid(CausaldbgFormat format) {
    return (unsigned)format <= CAUSALDBG_FORMAT_PATCH;
}

bool format_is_written(const Question *question, const Style *style, CausaldbgFormat format);

Status call_require_format(const Call *call, const Question *question, CausaldbgFormat format);

Status call_render(Call *call, const Destination *destination, const Answer *answer);

/* With the call's options. `problem` is NULL for terms. */
Status call_ask(Call *call, const Question *question, Problem *problem, Answer *answer);

/* A DiagnosticHandler, whose first argument is the context. */
void context_report(void *receiver, const Diagnostic *diagnostic);

#endif
