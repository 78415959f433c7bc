#include "api/settings.h"

#include "base/spelling.h"
#include "options/option_value.h"

/* A command line has no use for these. */
static const Option TEXT_OPTIONS[] = {
    {"model-text", .group = OPTIONS_MODEL, .kind = ARGUMENT_TEXT, .placeholder = "TEXT",
     .field = offsetof(Options, problem.model_text)},
    {"whole-model", .group = OPTIONS_MODEL, .kind = ARGUMENT_NONE,
     .field = offsetof(Options, problem.is_model_whole)},
    {"old-text", .group = OPTIONS_REVISION, .kind = ARGUMENT_TEXT, .placeholder = "TEXT",
     .field = offsetof(Options, old_text)},
    {0},
};

Status setting_find(Diagnostics *diagnostics, const char *name, const Option **option) {
    const Option *const tables[] = {OPTION_TABLE, TEXT_OPTIONS};
    Speller speller = {.written = slice_of(name)};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (*option = tables[i]; (*option)->name != NULL; ++*option) {
            if (((*option)->group & OPTIONS_TERMINAL) != 0) {
                continue;
            }
            if (strcmp(name, (*option)->name) == 0) {
                return STATUS_OK;
            }
            speller_offer(&speller, slice_of((*option)->name));
        }
    }
    return FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE, "the library has no option '%s'%s", name,
                speller.nearest.length > 0
                    ? string_format(diagnostics->arena, "; did you mean %s?", speller.nearest.bytes)
                    : "");
}

Status setting_store(Diagnostics *diagnostics, Setting setting, Options *options) {
    const Option *option = setting.option;
    if (setting.value == NULL && option->kind != ARGUMENT_NONE) {
        return FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE, "%s needs a value", option->name);
    }
    return option_store(diagnostics, option, slice_of(option->name), setting.value, options);
}

Status settings_read(Diagnostics *diagnostics, const SettingVec *settings, Options *options) {
    *options = DEFAULT_OPTIONS;
    VEC_EACH (const Setting, setting, settings) {
        TRY(setting_store(diagnostics, *setting, options));
    }
    if (options->problem.model_text != NULL) {
        options->problem.model_path = "<model>";
    }
    return STATUS_OK;
}

static size_t field_of(const Option *option) {
    return option->field == offsetof(Options, problem.model_text)
               ? offsetof(Options, problem.model_path)
               : option->field;
}

void settings_forget(SettingVec *settings, const Option *option) {
    VEC_FILTER(Setting, setting, settings, field_of(setting->option) != field_of(option));
}
