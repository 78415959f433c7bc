/* What the help and the manuals say besides commands and options. */
#ifndef CLI_FACTS_H
#define CLI_FACTS_H

#define PURPOSE "explains the answer sets of clingo programs"

/* The last of each table has no name. */
typedef struct {
    const char *name, *words;
} Fact;

extern const Fact OPERAND_FACTS[], EXIT_CODES[], ENVIRONMENT_FACTS[], LIMIT_FACTS[];

#endif
