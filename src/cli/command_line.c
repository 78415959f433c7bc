/* Options and operands may come in any order. An atom may start with a minus, so a word such as
 * `-cold` or `-ok` is an operand, and a value is joined to a letter only where it could not be the
 * rest of an atom: `-n0`, `-cn=4`, `-ofwd.svg`. */
#include "cli/command_line.h"

#include "base/spelling.h"
#include "options/option_value.h"

#include <ctype.h>
#include <sys/stat.h>

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    char *const *rest;
    const Question *command;
    Options *options;
    StringVec operands;
    VEC(const Option *) given;
    bool has_program; /* in the shell, so no operand is a file */
} WordReader;

#define USAGE_ERROR(reader, ...) FAIL((reader)->diagnostics, STATUS_BAD_INPUT, NOWHERE, __VA_ARGS__)

/* Up to its arguments, an atom has only a name, and then perhaps an arity or a final dot. */
bool word_could_be_atom(const char *word) {
    word += *word == '-';
    word += strspn(word, "_'");
    if (!islower((unsigned char)*word)) {
        return false;
    }
    while (isalnum((unsigned char)*word) || *word == '_' || *word == '\'') {
        word++;
    }
    if (*word == '/') {
        return word[1] != '\0' && word[1 + strspn(word + 1, "0123456789")] == '\0';
    }
    const char *close = strrchr(word, ')');
    const char *after = *word == '(' && close != NULL ? close + 1 : word;
    return *after == '\0' || strcmp(after, ".") == 0;
}

bool word_could_be_conjunction(const char *word) {
    return strchr(word, ',') != NULL || strncmp(word, "not ", strlen("not ")) == 0;
}

static bool exists(const char *path) {
    struct stat status;
    return strcmp(path, "-") == 0 || stat(path, &status) == 0;
}

static bool has_joined_value(const Option *option, const char *word) {
    if (option->kind == ARGUMENT_NUMBER) {
        return word[2 + strspn(word + 2, "0123456789")] == '\0';
    }
    const char mark = word[strcspn(word, "=./(")];
    return option->kind != ARGUMENT_NONE && mark != '(' && mark != '\0' &&
           !word_could_be_atom(word);
}

static const Option *find_short(const char *word) {
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (option->letter == word[1] && (word[2] == '\0' || has_joined_value(option, word))) {
            return option;
        }
    }
    return NULL;
}

/* For `--json`, the option that has such a choice; NULL if there is none. */
static const Option *option_offering(const WordReader *reader, const char *name) {
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        for (size_t i = 0; option->choices != NULL && option->choices[i] != NULL; i++) {
            if (name[0] != '\0' && strcmp(name, option->choices[i]) == 0 &&
                reader->command != NULL && question_takes(reader->command, option)) {
                return option;
            }
        }
    }
    return NULL;
}

static Status fail_unknown_option(const WordReader *reader, const char *word) {
    const char *name = word + strspn(word, "-");
    const Option *offering = option_offering(reader, name);
    if (offering != NULL) {
        return USAGE_ERROR(reader, "unknown option '%s'; did you mean --%s %s?", word,
                           offering->name, name);
    }
    Speller speller = {.written = {name, strcspn(name, "=")}};
    const char *completion = NULL;
    for (const Option *option = OPTION_TABLE; option->name != NULL; option++) {
        if (reader->command == NULL || question_takes(reader->command, option)) {
            speller_offer(&speller, slice_of(option->name));
            const bool extends = speller.written.length > 2 &&
                                 strncmp(option->name, name, speller.written.length) == 0;
            completion = completion == NULL && extends ? option->name : completion;
        }
    }
    const char *nearest = speller.nearest.bytes != NULL ? speller.nearest.bytes : completion;
    if (nearest != NULL) {
        return USAGE_ERROR(reader, "unknown option '%s'; did you mean --%s?", word, nearest);
    }
    return USAGE_ERROR(reader, "unknown option '%s'; see --help, or --clingo-arg for clingo's own",
                       word);
}

static Status read_option(WordReader *reader, const Option *option, Slice spelling,
                          const char *value) {
    if (value == NULL && option->kind != ARGUMENT_NONE) {
        if (*reader->rest == NULL) {
            return USAGE_ERROR(reader, "%.*s needs a value", SLICE_ARGS(spelling));
        }
        value = *reader->rest++;
    }
    VEC_PUSH(reader->arena, &reader->given, option);
    return option_store(reader->diagnostics, option, spelling, value, reader->options);
}

static const char *first_step(const WordReader *reader) {
    return reader->has_program ? "Try an atom alone, or `help`."
                               : "Try `causaldbg explain ATOM FILE`, or --help.";
}

/* Offers the commands that the word is a part of, or else the one that it is nearest to. */
static Status fail_unknown_command(const WordReader *reader, const char *word) {
    Speller speller = {.written = slice_of(word)};
    Text offer = text_new(reader->arena);
    for (const Question *const *command = QUESTIONS; *command != NULL; command++) {
        const char *name = (*command)->name;
        speller_offer(&speller, slice_of(name));
        if (strlen(word) > 2 && strstr(name, word) != NULL) {
            text_format(&offer, "%s%s", offer.length > 0 ? " or " : "", name);
        }
    }
    const Slice offered = offer.length > 0 ? text_slice(&offer) : speller.nearest;
    if (offered.length > 0) {
        return USAGE_ERROR(reader, "unknown command '%s'; did you mean %.*s?", word,
                           SLICE_ARGS(offered));
    }
    return USAGE_ERROR(reader, "unknown command '%s'\n%s", word, first_step(reader));
}

static Status read_command(WordReader *reader, const char *word) {
    if (strcmp(word, "help") == 0 || strcmp(word, "version") == 0) {
        return read_option(reader, option_named(slice_of(word)), slice_of(word), NULL);
    }
    reader->command = question_named(word);
    return reader->command != NULL ? STATUS_OK : fail_unknown_command(reader, word);
}

static Status read_word(WordReader *reader, const char *word) {
    if (strncmp(word, "--", 2) == 0) {
        const Slice spelling = {word, strcspn(word, "=")};
        const Option *option = option_named((Slice){word + 2, spelling.length - 2});
        const char *value = word[spelling.length] == '=' ? word + spelling.length + 1 : NULL;
        return option != NULL ? read_option(reader, option, spelling, value)
                              : fail_unknown_option(reader, word);
    }
    const bool is_dashed = word[0] == '-' && word[1] != '\0';
    const Option *option = is_dashed ? find_short(word) : NULL;
    if (option != NULL) {
        return read_option(reader, option, (Slice){word, 2}, word[2] != '\0' ? word + 2 : NULL);
    }
    if (reader->command == NULL) {
        return is_dashed ? fail_unknown_option(reader, word) : read_command(reader, word);
    }
    const Operands operands = reader->command->operands;
    if (is_dashed && operands != OPERANDS_TERMS &&
        (operands == OPERANDS_FILES || operands == OPERANDS_VERSIONS ||
         (reader->operands.count > 0 && !reader->has_program))) {
        return fail_unknown_option(reader, word);
    }
    VEC_PUSH(reader->arena, &reader->operands, word);
    return STATUS_OK;
}

static Status fail_operands(const WordReader *reader, const char *problem) {
    const Question *command = reader->command;
    return USAGE_ERROR(reader, "%s\nUsage: causaldbg %s %s\nFor example: %s", problem,
                       command->name, operands_spelling(command->operands),
                       command_example(reader->arena, command));
}

/* The first operand is the atom unless it is plainly a file. A mistyped atom is still an atom, so
 * that the message about it can point at the fault. */
static bool starts_with_atom(const StringVec *operands) {
    const char *first = operands->items[0];
    if (word_could_be_atom(first)) {
        return operands->count > 1 || !exists(first);
    }
    return !exists(first) && (strchr(first, '(') != NULL || word_could_be_conjunction(first) ||
                              strpbrk(first, "./") == NULL);
}

/* Without files to tell them from, any number of atoms may follow the command. */
static Status take_atoms(const WordReader *reader) {
    const Question *command = reader->command;
    Options *options = reader->options;
    if (!question_is_askable(command)) {
        return USAGE_ERROR(reader, "this is the shell already");
    }
    if (command->operands == OPERANDS_FILES && reader->operands.count > 0) {
        return USAGE_ERROR(reader, "%s takes only options here, not '%s'", command->name,
                           reader->operands.items[0]);
    }
    StringVec atoms = reader->operands;
    VEC_APPEND(reader->arena, &atoms, options->atoms.items, options->atoms.count);
    options->atoms = atoms;
    return question_lacks_atom(command, options)
               ? USAGE_ERROR(reader, "%s needs an atom", command->name)
               : STATUS_OK;
}

/* In the shell, the new version is the program that is loaded. */
static Status take_versions(const WordReader *reader) {
    Options *options = reader->options;
    const StringVec *operands = &reader->operands;
    const uint32_t old_count = options->revision == NULL;
    if (reader->has_program && operands->count != old_count) {
        return USAGE_ERROR(reader,
                           "here %s takes only the old version of the first file, or else "
                           "--against",
                           reader->command->name);
    }
    if (!reader->has_program && operands->count <= old_count) {
        return fail_operands(reader,
                             "give the old file and the new one, or --against and the files");
    }
    options->old_file = old_count > 0 ? operands->items[0] : NULL;
    for (uint32_t i = old_count; i < operands->count; i++) {
        VEC_PUSH(reader->arena, &options->files, operands->items[i]);
    }
    return STATUS_OK;
}

static Status sort_operands(const WordReader *reader) {
    const Operands expected = reader->command->operands;
    Options *options = reader->options;
    StringVec operands = reader->operands;
    if (expected == OPERANDS_VERSIONS) {
        return take_versions(reader);
    }
    if (expected == OPERANDS_TERMS) {
        options->terms = operands;
        return operands.count == 1 || operands.count == 2
                   ? STATUS_OK
                   : fail_operands(reader, "give one term or two, each in quotes");
    }
    if (reader->has_program) {
        return take_atoms(reader);
    }
    const bool has_atom = expected != OPERANDS_FILES && operands.count > 0 &&
                          options->rule == NULL && starts_with_atom(&operands);
    if (has_atom) {
        const StringVec added = options->atoms;
        options->atoms = (StringVec){0};
        VEC_PUSH(reader->arena, &options->atoms, operands.items[0]);
        VEC_APPEND(reader->arena, &options->atoms, added.items, added.count);
    }
    for (uint32_t i = has_atom; i < operands.count; i++) {
        const char *file = operands.items[i];
        if (expected != OPERANDS_FILES && word_could_be_atom(file) && !exists(file)) {
            return fail_operands(
                reader,
                string_format(reader->arena,
                              "there is no file '%s'; an atom comes before the files, or after -a",
                              file));
        }
        if (file[0] != '\0' && file[strspn(file, "0123456789")] == '\0' && !exists(file)) {
            return USAGE_ERROR(reader, "there is no file '%s'; for a number of models, write -n %s",
                               file, file);
        }
        VEC_PUSH(reader->arena, &options->files, file);
    }
    if (options->files.count == 0) {
        return fail_operands(reader, "no file is given; `-` reads standard input");
    }
    return question_lacks_atom(reader->command, options) ? fail_operands(reader, "no atom is given")
                                                         : STATUS_OK;
}

static Status check_options(const WordReader *reader) {
    VEC_EACH (const Option *const, option, &reader->given) {
        if (!question_takes(reader->command, *option)) {
            return USAGE_ERROR(reader, "%s does not take --%s; see `causaldbg %s --help`",
                               reader->command->name, (*option)->name, reader->command->name);
        }
    }
    const Options *options = reader->options;
    const char *model = options->problem.model_path;
    uint32_t readers = model != NULL && strcmp(model, "-") == 0;
    readers += options->interpretation != NULL && strcmp(options->interpretation, "-") == 0;
    readers += options->old_file != NULL && strcmp(options->old_file, "-") == 0;
    VEC_EACH (const char *const, file, &options->files) {
        readers += strcmp(*file, "-") == 0;
    }
    if (readers > 0 && (reader->has_program || !question_is_askable(reader->command))) {
        return USAGE_ERROR(
            reader, "the shell reads its questions from standard input, so `-` cannot be a file");
    }
    return readers > 1 ? USAGE_ERROR(reader, "standard input, `-`, can be read only once")
                       : STATUS_OK;
}

static Status read_words(WordReader *reader, const Question **command) {
    while (*reader->rest != NULL && strcmp(*reader->rest, "--") != 0) {
        TRY(read_word(reader, *reader->rest++));
    }
    while (*reader->rest != NULL && *++reader->rest != NULL) {
        VEC_PUSH(reader->arena, &reader->operands, *reader->rest);
    }
    *command = reader->command;
    if (reader->options->help || reader->options->version) {
        return STATUS_OK;
    }
    if (reader->command == NULL) {
        return USAGE_ERROR(reader, "no command is given\n%s", first_step(reader));
    }
    TRY(sort_operands(reader));
    return check_options(reader);
}

Status command_line_read(Diagnostics *diagnostics, char *const *words, const Question **command,
                         Options *options) {
    WordReader reader = {diagnostics->arena, diagnostics, words, .options = options};
    return read_words(&reader, command);
}

Status command_line_read_question(Diagnostics *diagnostics, char *const *words,
                                  const Question **command, Options *options) {
    WordReader reader = {diagnostics->arena, diagnostics, words, .options = options,
                         .has_program = true};
    return read_words(&reader, command);
}
