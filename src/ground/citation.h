/* Instances and statements, as their author knows them. */
#ifndef GROUND_CITATION_H
#define GROUND_CITATION_H

#include "ground/ground.h"

typedef struct {
    const char *file; /* NULL for an assumption */
    uint32_t line;
    const char *rule; /* on one line */
} Citation;

/* As it is written. */
Citation cite_statement(Arena *arena, const Program *program, const Statement *statement);
Citation cite_schema(Arena *arena, const Program *program, const Schema *schema);

/* With the values of its variables: `:- red(1), red(2), edge(1,2).` Where the instance derives
 * several atoms by a pool or an interval, `head` picks one; else it may be NO_SYMBOL. */
Citation cite_instance(Arena *arena, const Program *program, const Ground *ground,
                       InstanceId instance, Symbol head);

#endif
