#include "report/literal_sentence.h"

#include "reduct/labels/sentences.h"
#include "reduct/reduct.h"

#include <ctype.h>

static const char *const DENIALS[] = {
    [ABSENCE_WORDED] = "",
    [ABSENCE_OF_ATOM] = "it is not the case that ",
    [ABSENCE_OF_ANY] = "there is no case in which ",
    [ABSENCE_OF_SHARE] = "in one of its cases, it is not so that ",
};

static AbsenceSentence find_sentence(Arena *arena, Viewpoint context, Pattern atom, bool holds) {
    Rules *rules =
        context.world != NULL ? context.world->reduct->rules : background_rules(context.background);
    Matcher *others = context.background != NULL ? context.background->matcher : rules->matcher;
    return holds ? (AbsenceSentence){atom_sentence(arena, rules, atom), ABSENCE_WORDED}
                 : absence_sentence(arena, rules, atom, others);
}

const char *literal_sentence(Arena *arena, Viewpoint context, Pattern atom, bool holds) {
    const AbsenceSentence found = find_sentence(arena, context, atom, holds);
    return found.words != NULL ? string_format(arena, "%s%s", DENIALS[found.wording], found.words)
                               : NULL;
}

const char *written_sentence(Arena *arena, Viewpoint context, Pattern atom, bool holds) {
    const AbsenceSentence found = find_sentence(arena, context, atom, holds);
    return found.wording == ABSENCE_WORDED ? found.words : NULL;
}

const char *sentence_as_title(Arena *arena, const char *words) {
    for (AbsenceWording wording = ABSENCE_OF_ATOM; wording < COUNT_OF(DENIALS); wording++) {
        if (slice_starts_with(slice_of(words), DENIALS[wording])) {
            return string_format(arena, "%c%s", toupper(words[0]), words + 1);
        }
    }
    return words;
}
