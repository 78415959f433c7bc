#include "solver/footprint.h"

#ifdef __APPLE__

#include <libproc.h>

uint64_t process_footprint(pid_t process) {
    struct rusage_info_v0 usage;
    return proc_pid_rusage(process, RUSAGE_INFO_V0, (rusage_info_t *)&usage) == 0
               ? usage.ri_phys_footprint
               : 0;
}

#else

#include "base/slice_cut.h"

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

/* The file starts with the counts of all pages, of those in memory, and of those that are shared.
 */
uint64_t process_footprint(pid_t process) {
    enum { ALL, RESIDENT, SHARED, FIELD_COUNT, LONGEST = 128 };
    char text[LONGEST];
    snprintf(text, sizeof text, "/proc/%ld/statm", (long)process);
    const int file = open(text, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return 0;
    }
    const ssize_t length = read(file, text, sizeof text);
    close(file);
    Slice rest = {text, length > 0 ? (size_t)length : 0};
    int64_t pages[FIELD_COUNT];
    for (int field = ALL; field < FIELD_COUNT; field++) {
        if (!slice_take_number(&rest, &pages[field]) || !slice_take_prefix(&rest, " ")) {
            return 0;
        }
    }
    return (uint64_t)(pages[RESIDENT] - pages[SHARED]) * (uint64_t)sysconf(_SC_PAGESIZE);
}

#endif
