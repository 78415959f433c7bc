/* Options as the user of the library gives them: each a name and a value. */
#ifndef API_SETTINGS_H
#define API_SETTINGS_H

#include "options/option_table.h"

typedef struct {
    const Option *option;
    const char *value;
} Setting;

typedef VEC(Setting) SettingVec;

Status setting_find(Diagnostics *diagnostics, const char *name, const Option **option);

Status setting_store(Diagnostics *diagnostics, Setting setting, Options *options);

/* Starts from the defaults. `options` borrows the values. */
Status settings_read(Diagnostics *diagnostics, const SettingVec *settings, Options *options);

/* Removes the values of the option. `model` and `model-text` count as one. */
void settings_forget(SettingVec *settings, const Option *option);

#endif
