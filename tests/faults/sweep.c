/* causaldbg, run again and again in one process, with one allocation after another failing:
 *
 *     sweep all|writing COMMAND ARGUMENT...
 *
 * `writing` leaves out the allocations before the answer is written, which all formats share. The
 * last run has no failure and is an ordinary one. The linker puts these functions in front of the
 * program's own, so the program itself has no switch for this. */
#include "cli/invocation.h"
#include "tests/faults/recording.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { EXIT_FAILED = 3, EXIT_FAULT_FOUND = 90, MOST_DESCRIPTORS = 64, LONGEST_MESSAGES = 1 << 14 };

int real_main(int count, char **words) __asm__("__real_main");
int sweep_main(int count, char **words) __asm__("__wrap_main");
Status real_guard_run(Guard *guard, GuardedWork *work, void *argument) __asm__("__real_guard_run");
Status run_failing(Guard *guard, GuardedWork *work, void *argument) __asm__("__wrap_guard_run");
Status real_deliver(Invocation *invocation,
                    const Answer *answer) __asm__("__real_invocation_deliver");
Status note_delivery(Invocation *invocation,
                     const Answer *answer) __asm__("__wrap_invocation_deliver");
int refuse_thread(void) __asm__("__wrap_pthread_create");

static uint64_t failing_allocation, allocations, allocations_before_writing;
static Guard *running;

/* Without threads, jobs run in turn, and the allocations have one order. */
int refuse_thread(void) {
    return EAGAIN;
}

/* A job has a guard of its own, which goes on with the caller's count. */
Status run_failing(Guard *guard, GuardedWork *work, void *argument) {
    Guard *outer = running;
    if (outer == NULL) {
        recording_rewind();
    } else {
        guard->allocations = outer->allocations;
    }
    guard->failing_allocation = failing_allocation;
    running = guard;
    const Status status = real_guard_run(guard, work, argument);
    running = outer;
    *(outer != NULL ? &outer->allocations : &allocations) = guard->allocations;
    return status;
}

Status note_delivery(Invocation *invocation, const Answer *answer) {
    allocations_before_writing = arena_guard(invocation->arena)->allocations;
    return real_deliver(invocation, answer);
}

/* Changes when a file in the working directory comes, goes, or is written. */
static uint32_t folder_fingerprint(void) {
    uint32_t fingerprint = 0;
    DIR *folder = opendir(".");
    if (folder == NULL) {
        abort();
    }
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        struct stat status;
        if (lstat(entry->d_name, &status) == 0 && !S_ISDIR(status.st_mode)) {
            const uint32_t traits[] = {(uint32_t)status.st_ino, (uint32_t)status.st_size,
                                       (uint32_t)status.st_mtim.tv_nsec};
            fingerprint += hash_ids(0, traits, COUNT_OF(traits));
        }
    }
    closedir(folder);
    return fingerprint;
}

static int open_descriptors(void) {
    int count = 0;
    for (int descriptor = 0; descriptor < MOST_DESCRIPTORS; descriptor++) {
        count += fcntl(descriptor, F_GETFD) >= 0;
    }
    return count;
}

/* Standard output and standard error are files, so that each run can start them afresh. */
static int run_afresh(int count, char **words) {
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        if (ftruncate(descriptor, 0) != 0 || lseek(descriptor, 0, SEEK_SET) != 0) {
            abort();
        }
    }
    return real_main(count, words);
}

static bool has_said(const char *words) {
    char messages[LONGEST_MESSAGES] = "";
    return pread(STDERR_FILENO, messages, sizeof messages - 1, 0) > 0 &&
           strstr(messages, words) != NULL;
}

/* NULL if the failed run ended as it should. */
static const char *fault_of(int code, uint32_t fingerprint, int descriptors) {
    if (code != EXIT_FAILED) {
        return "the exit code is not 3";
    }
    if (!has_said("error: ") || !has_said("out of memory\n")) {
        return "the error is not reported";
    }
    if (waitpid(-1, NULL, WNOHANG) >= 0 || errno != ECHILD) {
        return "a child is left";
    }
    if (open_descriptors() != descriptors) {
        return "a descriptor is left open";
    }
    return folder_fingerprint() != fingerprint ? "a file has changed" : NULL;
}

int sweep_main(int count, char **words) {
    run_afresh(count - 1, words + 1);
    const uint64_t skipped = strcmp(words[1], "writing") == 0 ? allocations_before_writing : 0;
    const uint32_t fingerprint = folder_fingerprint();
    const int descriptors = open_descriptors();
    for (failing_allocation = skipped + 1;; failing_allocation++) {
        const int code = run_afresh(count - 1, words + 1);
        if (allocations < failing_allocation) {
            fprintf(stderr, "failures: %ju\n", (uintmax_t)(failing_allocation - skipped - 1));
            return code;
        }
        const char *fault = fault_of(code, fingerprint, descriptors);
        if (fault != NULL) {
            fprintf(stderr, "when allocation %ju fails, %s\n", (uintmax_t)failing_allocation,
                    fault);
            return EXIT_FAULT_FOUND;
        }
    }
}
