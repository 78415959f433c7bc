/* The files of a git revision, read without touching the working tree. */
#ifndef VERSIONS_REVISION_H
#define VERSIONS_REVISION_H

#include "syntax/program.h"

/* Turns a request for files into one for those files at the revision, in the repository of the
 * first that is in one. A file that git does not track is read from the disk, as input to both
 * versions, and is added to `untracked`. One that was added since is left out. */
Status revision_request(Arena *arena, Diagnostics *diagnostics, const char *revision,
                        ProgramRequest *request, StringVec *untracked);

#endif
