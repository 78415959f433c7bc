/* Writing files whole or not at all. */
#ifndef CLI_OUTPUT_FILE_H
#define CLI_OUTPUT_FILE_H

#include "base/diagnostic.h"
#include "base/vec.h"
#include "report/style.h"

typedef struct {
    const char *path; /* as the user wrote it */
    Format format;
    const char *figure_name; /* of a Markdown report: the SVG beside it */
    Slice contents;

    const char *target; /* private: `path` past any links; NULL for a device or a pipe */
    char *temporary;    /* private: a name beside the target */
    unsigned mode;      /* private */
} OutputFile;

typedef VEC(OutputFile) OutputFileVec;

/* Fails now if the file plainly could not be written later. It creates nothing. */
Status output_file_prepare(Arena *arena, Diagnostics *diagnostics, OutputFile *file);

/* Whether writing it would destroy the file at `path`, where "-" is standard input. */
bool output_file_overwrites(const OutputFile *file, const char *path);

/* Up to `most` bytes of what is at `path` now. NULL if nothing is; empty if it is no plain file, or
 * cannot be read. */
const char *output_file_peek(Arena *arena, const char *path, size_t most);

/* Replaces all of the files, or none if one cannot be written. No temporary file stays. */
Status output_files_commit(Diagnostics *diagnostics, const OutputFileVec *files);

/* Returns 0 or an errno. */
int write_whole(int descriptor, Slice bytes);

#endif
