#include "report/literal_sentence.h"

#include "reduct/labels/sentences.h"
#include "reduct/reduct.h"

#include <ctype.h>

static const char *const DENIALS[] = {
    [ABSENCE_OF_ATOM] = "it is not the case that ",
    [ABSENCE_OF_ANY] = "there is no case in which ",
    [ABSENCE_OF_SHARE] = "in one of its cases, it is not so that ",
};

static const LabelOptions *labels_of(Viewpoint context) {
    return context.world != NULL ? context.world->reduct->labelling->options
                                 : context.background->labels;
}

static AbsenceSentence find_sentence(Arena *arena, Viewpoint context, Pattern atom, bool holds) {
    const LabelOptions *labels = labels_of(context);
    Rules *rules =
        context.world != NULL ? context.world->reduct->rules : background_rules(context.background);
    Matcher *others = context.background != NULL ? context.background->matcher : rules->matcher;
    return holds ? (AbsenceSentence){atom_sentence(arena, rules, labels, atom), ABSENCE_WORDED}
                 : absence_sentence(arena, rules, labels, atom, others);
}

const char *literal_sentence(Arena *arena, Viewpoint context, Pattern atom, bool holds) {
    const AbsenceSentence found = find_sentence(arena, context, atom, holds);
    return found.words == NULL || found.wording == ABSENCE_WORDED
               ? found.words
               : string_format(arena, "%s%s", DENIALS[found.wording],
                               sentence_as_clause(arena, found.words));
}

const char *written_sentence(Arena *arena, Viewpoint context, Pattern atom, bool holds) {
    const AbsenceSentence found = find_sentence(arena, context, atom, holds);
    return found.wording == ABSENCE_WORDED ? found.words : NULL;
}

const char *instance_sentence(Arena *arena, Viewpoint context, const Clause *clause,
                              const Symbol *bindings) {
    const Program *program =
        context.world != NULL ? context.world->program : context.background->program;
    return rule_sentence(arena, program->symbols, labels_of(context), clause, bindings);
}

/* A second capital may continue a name, as in "The Hague". "A" may be one by itself. */
const char *sentence_as_clause(Arena *arena, const char *words) {
    static const char *const OPENINGS[] = {
        "All ", "An ",    "Each ",  "Every ", "It ",   "No ",   "Nobody ", "Our ", "Some ", "That ",
        "The ", "Their ", "There ", "These ", "They ", "This ", "We ",     "You ", "Your "};
    for (size_t i = 0; i < COUNT_OF(OPENINGS); i++) {
        if (slice_starts_with(slice_of(words), OPENINGS[i]) &&
            !isupper((unsigned char)words[strlen(OPENINGS[i])])) {
            return string_format(arena, "%c%s", tolower(words[0]), words + 1);
        }
    }
    return words;
}

const char *sentence_as_title(Arena *arena, const char *words) {
    static const char *const OURS[] = {"it is not the case ",
                                       "there is no case ",
                                       "in one of its cases",
                                       "the like holds ",
                                       "then ",
                                       "another possibility ",
                                       "it loses ",
                                       "it gains "};
    for (size_t i = 0; i < COUNT_OF(OURS); i++) {
        if (slice_starts_with(slice_of(words), OURS[i])) {
            return string_format(arena, "%c%s", toupper(words[0]), words + 1);
        }
    }
    return words;
}
