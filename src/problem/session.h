/* A program that is asked many questions. It keeps what clingo found, the reduct of each model, and
 * the ground program; the rest of an answer goes with the question's arena.
 *
 *     TRY(session_begin(session, arena, &request, &problem));
 *     ...
 *     arena_free(arena);
 *     session_end(session, is_sound);
 */
#ifndef PROBLEM_SESSION_H
#define PROBLEM_SESSION_H

#include "base/share.h"
#include "problem/problem.h"
#include "problem/world.h"

typedef struct Session Session;

/* Reads the program, and solves nothing. It borrows `diagnostics`, and what `request` points to. */
Status session_open(Arena *arena, Diagnostics *diagnostics, const ProblemRequest *request,
                    Session **session);

/* As it was loaded. */
const Problem *session_problem(const Session *session);

/* The problem for one question. The inputs are the session's, as they were read. The rest of the
 * request may differ: then as much is shared as still applies. */
Status session_begin(Session *session, Arena *arena, const ProblemRequest *asked,
                     Problem **problem);

/* Once the question's arena is freed, or a hold is taken. A question that a limit cut short, or
 * that failed a check, is not sound: what it was adding to is then dropped. It allocates nothing.
 */
void session_end(Session *session, bool is_sound);

/* What a question has used of the session. An answer that outlives its question holds on to that,
 * since it points there. */
typedef struct {
    Share *worlds, *ground, *working; /* each may be NULL */
} SessionHold;

/* Before session_end. None of these allocates. */
SessionHold session_hold(Session *session);
void session_hold_drop(SessionHold *hold);

/* Tells all who hold the same that work on it was cut short. */
void session_hold_spoil(const SessionHold *hold);
bool session_hold_is_spoilt(const SessionHold *hold);

/* The world of a model of the problem, which in a session may have been built before. */
World *problem_world(Problem *problem, const Model *model);

#endif
