#include "report/parts/literal_sentence.h"

#include "reduct/labels/sentences.h"
#include "reduct/reduct.h"

#include <ctype.h>

static const char *const DENIALS[] = {
    [ABSENCE_WORDED] = "",
    [ABSENCE_OF_ATOM] = "it is not the case that ",
    [ABSENCE_OF_ANY] = "there is no case in which ",
    [ABSENCE_OF_SHARE] = "in one of its cases, it is not so that ",
};

const char *literal_sentence(Arena *arena, Context context, Pattern atom, bool holds) {
    Rules *rules =
        context.world != NULL ? context.world->reduct->rules : background_rules(context.background);
    if (holds) {
        return atom_sentence(arena, rules, atom);
    }
    const AbsenceSentence absence = absence_sentence(
        arena, rules, atom,
        context.background != NULL ? context.background->matcher : rules->matcher);
    return absence.words != NULL
               ? string_format(arena, "%s%s", DENIALS[absence.wording], absence.words)
               : NULL;
}

const char *sentence_as_title(Arena *arena, const char *words) {
    for (AbsenceWording wording = ABSENCE_OF_ATOM; wording < COUNT_OF(DENIALS); wording++) {
        if (slice_starts_with(slice_of(words), DENIALS[wording])) {
            return string_format(arena, "%c%s", toupper(words[0]), words + 1);
        }
    }
    return words;
}
