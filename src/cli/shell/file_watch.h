/* Noticing that a file is no longer what was loaded. */
#ifndef CLI_SHELL_FILE_WATCH_H
#define CLI_SHELL_FILE_WATCH_H

#include "syntax/text/source.h"

typedef struct FileWatch FileWatch;

/* Of the program's files, as they are now. */
const FileWatch *file_watch_new(Arena *arena, const Sources *sources);

/* A warning for each file that has changed since. */
void file_watch_report(const FileWatch *watch, Diagnostics *diagnostics);

#endif
