/* How much memory another process holds. */
#ifndef SOLVER_FOOTPRINT_H
#define SOLVER_FOOTPRINT_H

#include <stdint.h>
#include <sys/types.h>

/* In bytes, without shared files; 0 where the system does not tell. */
uint64_t process_footprint(pid_t process);

#endif
