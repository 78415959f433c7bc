/* CausaldbgContext: options, limits and the callback for diagnostics. */
#include "api/call.h"

#include <stdlib.h>

const char *causaldbg_version(void) {
    return CAUSALDBG_VERSION;
}

static Status make_root_arena(void *argument) {
    CausaldbgContext *context = argument;
    context->handle.arena = arena_new_root(&context->guard);
    return STATUS_OK;
}

/* The context holds the guard, which must outlive every arena, so it is in none. */
CausaldbgStatus causaldbg_context_new(CausaldbgHandler *handler, void *data,
                                      CausaldbgContext **context) {
    if (context == NULL) {
        return CAUSALDBG_MISUSE;
    }
    CausaldbgContext *made = *context = malloc(sizeof *made);
    if (made != NULL) {
        *made = (CausaldbgContext){
            .handle = {.context = made},
            .diagnostics = {.handle = handler != NULL ? context_report : NULL, .receiver = made},
            .handler = handler,
            .data = data};
        if (guard_run(&made->guard, make_root_arena, made) == STATUS_OK) {
            return CAUSALDBG_OK;
        }
    }
    free(made);
    *context = NULL;
    return CAUSALDBG_LIMIT;
}

void causaldbg_context_free(CausaldbgContext *context) {
    if (handle_can_go(HANDLE_OF(context))) {
        arena_free(context->handle.arena);
        free(context);
    }
}

void causaldbg_context_interrupt(CausaldbgContext *context) {
    if (context != NULL) {
        context->guard.is_interrupted = 1;
    }
}

/* It lifts the memory limit, so that one which is too low can always be changed. */
static Status begin_change(Call *call, const char *name, const Option **option) {
    call->on->context->guard.memory_limit = 0;
    return setting_find(call->diagnostics, name, option);
}

/* Values last as long as the context, since programs borrow them. */
static Status set(Call *call, const void *arguments) {
    const CausaldbgOption *change = arguments;
    CausaldbgContext *context = call->on->context;
    Setting setting = {0};
    TRY(begin_change(call, change->name, &setting.option));
    TRY(setting_store(call->diagnostics, (Setting){setting.option, change->value}, &call->options));
    if (change->value != NULL) {
        setting.value = slice_copy(context->handle.arena, slice_of(change->value));
    }
    VEC_RESERVE(context->handle.arena, &context->settings, 1);
    if (!setting.option->repeats) {
        settings_forget(&context->settings, setting.option);
    }
    VEC_PUSH(context->handle.arena, &context->settings, setting);
    return STATUS_OK;
}

CausaldbgStatus causaldbg_context_set(CausaldbgContext *context, const char *name,
                                      const char *value) {
    CONTRACT(context, name != NULL);
    return call_run(&context->handle, set, &(CausaldbgOption){name, value}, NULL);
}

static Status unset(Call *call, const void *name) {
    const Option *option;
    TRY(begin_change(call, name, &option));
    settings_forget(&call->on->context->settings, option);
    return STATUS_OK;
}

CausaldbgStatus causaldbg_context_unset(CausaldbgContext *context, const char *name) {
    CONTRACT(context, name != NULL);
    return call_run(&context->handle, unset, name, NULL);
}
