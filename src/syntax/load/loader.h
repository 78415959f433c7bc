/* The state of program_load, and its steps. */
#ifndef SYNTAX_LOAD_LOADER_H
#define SYNTAX_LOAD_LOADER_H

#include "syntax/load/store.h"
#include "syntax/parse/parser.h"
#include "syntax/text/file_line.h"

/* What annotations have said about the next rule. */
typedef struct {
    const WrittenLabel *label;
    bool mutes_body;
    VEC(Span) comments;
} PendingAnnotations;

typedef struct {
    Span span;
    bool overrides;
} ConstantSource;

typedef struct {
    Arena *arena; /* the program's */
    Arena *scratch;
    Diagnostics *diagnostics;
    Program *program;
    Parser *parser;
    bool clingo_syntax, allows_scripts;

    VEC(FileLine) ignored;
    Table ignored_met; /* the positions of those that some statement is on */

    const Part *base, *part;
    uint32_t rule_count;
    Table known_files; /* the set of their canonical paths, as symbols of `paths` */
    Symbols *paths;

    Table constants;                 /* from a name to its index in Program.constants */
    VEC(ConstantSource) definitions; /* parallel to Program.constants */

    IdVec uses;        /* parallel to Program.predicates: how often each is mentioned */
    IdVec colon_rules; /* the statements with a single-colon label, or else with a disjunction */

    uint32_t error_count;
    Status status; /* the worst so far */
} Loader;

static inline Location loader_locate(const Loader *loader, Span span) {
    return sources_locate(loader->program->sources, span);
}

/* include.c */

/* True the first time that it is given a file, by whatever path. Otherwise it warns. */
bool include_is_new(Loader *loader, const char *path, Span from);

/* Searches as clingo does: the working directory, that of the including file, then CLINGOPATH. */
Status include_resolve(Loader *loader, const char *written, Span from, const char **path);

/* Reads a file of the program, from the request's archive if that has it. */
Status include_read(Loader *loader, const char *path, Span from, const SourceFile **source);

/* annotation.c */

/* Reads a `%!` comment. */
Status annotation_load(Loader *loader, Span comment, PendingAnnotations *pending);

/* Gives a rule what is pending, and checks its label. */
Status annotation_apply(Loader *loader, const PendingAnnotations *pending, Statement *rule);

/* constants.c */

Status constants_define(Loader *loader, Constant constant, ConstantSource definition);

/* Refuses definitions that are circular, or that nest too deep once they are put together. */
Status constants_check(Loader *loader);

/* predicates.c */

/* Its index in Program.predicates, where it is added if it is new. */
uint32_t predicates_add(Arena *arena, Program *program, Signature signature, Span use);

/* Notes the atoms of the statement that has just been parsed. */
void predicates_note(Loader *loader, const Head *head);

/* scripts.c */

/* Reads a statement that starts with a TOKEN_SCRIPT. */
Status script_load(Loader *loader, const SourceFile *file, const Token *tokens);

/* theory.c */

/* Notes the #theory that has just been parsed. */
void theory_note_definition(Loader *loader);

/* parts.c */

/* Fills in the parts and the externals of the program's host. */
Status parts_load(Loader *loader, const ProgramRequest *request);

/* colon_warnings.c */

/* Warns where a single colon may have been meant the other way. */
void colon_warnings_report(Loader *loader);

#endif
