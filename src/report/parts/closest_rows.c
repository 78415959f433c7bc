#include "report/parts/closest_rows.h"

#include "base/symbol_write.h"
#include "ground/citation.h"
#include "reduct/compile/clause_write.h"
#include "report/parts/reason_words.h"
#include "report/phrases.h"

enum { USUAL_REQUIREMENTS = 3, USUAL_BLOCKERS = 3, LONGEST_RULE = 300 };

const char *body_words(Arena *arena, const Program *program, const Clause *clause,
                       const Symbol *bindings) {
    Text words = text_new(arena);
    instance_write_body(&words, &(ClauseWriter){program->symbols, clause, bindings},
                        (RuleForm){.body = BODY_WRITTEN}, "");
    return text_string(&words);
}

/* The clause of a denial gets its head back. */
static const char *instance_words(Arena *arena, const Program *program, const NearMiss *miss) {
    Clause clause = *miss->clause;
    const Literal *end = clause.statement->body.items + miss->statement->body.count;
    clause.statement = miss->statement;
    Text words = text_new(arena);
    instance_write(&words, &(ClauseWriter){program->symbols, &clause, miss->bindings},
                   (RuleForm){.body = BODY_OPEN, .end = end});
    return text_string(&words);
}

static const char *subject_of(Arena *arena, const Program *program, const Blocker *blocker) {
    return blocker->obstacle == OBSTACLE_MISSING
               ? symbol_spelling(arena, program->symbols, blocker->atom)
               : blocker_subject(blocker);
}

static const char *verdict_of(Arena *arena, const Program *program, const Blocker *blocker) {
    return blocker->obstacle == OBSTACLE_MISSING ? "is false"
                                                 : blocker_verdict(arena, program, blocker);
}

/* The row above has an aggregate in full. */
Row blocker_brief_row(Arena *arena, const Program *program, const Blocker *blocker) {
    const char *subject = subject_of(arena, program, blocker);
    const Sentence words =
        blocker->nuance == NUANCE_NEGATED
            ? SENTENCE(arena, prose(INK_FAILURE, blocker_allowance(arena, program, blocker)))
            : SENTENCE(arena, code(INK_FAILURE, abbreviated(arena, subject, LONGEST_RULE)),
                       plain(" "), prose(INK_FAILURE, verdict_of(arena, program, blocker)));
    return (Row){1, .subject = words};
}

static Row reach_row(Arena *arena, const Program *program, const CloseRequirement *close) {
    const Symbols *symbols = program->symbols;
    const NearAtom *near = &close->near;
    Sentence words = SENTENCE(arena, plain("it reads "));
    sentence_add_symbols(arena, &words, INK_PLAIN, symbols, &close->atoms, close->atoms.count);
    if (near->atom != NO_SYMBOL) {
        SENTENCE_ADD(arena, &words, plain(", but not "),
                     symbol_phrase(arena, INK_PLAIN, symbols, near->atom), plain(", where "),
                     code(INK_STRONG, symbol_text(symbols, near->variable).bytes), plain(" is "),
                     symbol_phrase(arena, INK_PLAIN, symbols, near->needed), plain(" and not "),
                     symbol_phrase(arena, INK_PLAIN, symbols, near->value));
    }
    return (Row){1, .subject = words};
}

static void add_requirement(Document *document, const Program *program,
                            const CloseRequirement *close) {
    Arena *arena = document->arena;
    const char *instance = instance_words(arena, program, &close->miss);
    Row row = {.subject =
                   SENTENCE(arena, code(INK_PLAIN, abbreviated(arena, instance, LONGEST_RULE))),
               .place = place_of_statement(program, close->miss.statement)};
    if (close->reader != NULL) {
        SENTENCE_ADD(arena, &row.subject, prose(INK_FAINT, " (for the constraint at "),
                     prose(INK_FAINT,
                           place_string(arena, place_of_statement(program, close->reader), false)),
                     prose(INK_FAINT, ")"));
    }
    document_add_row(document, row);
    const BlockerVec *blockers = &close->miss.blockers;
    const uint32_t shown = document_shown(document, blockers->count, USUAL_BLOCKERS);
    for (uint32_t i = 0; i < shown; i++) {
        document_add_row(document, blocker_brief_row(arena, program, &blockers->items[i]));
    }
    document_add_rest(document, 1, blockers->count - shown, "failing literal");
    document_add_row(document, reach_row(arena, program, close));
}

static Sentence predicates_sentence(Arena *arena, const Symbols *symbols,
                                    const SignatureVec *predicates) {
    Sentence words = {0};
    for (uint32_t i = 0; i < predicates->count; i++) {
        SENTENCE_ADD(arena, &words, plain(list_separator(i, predicates->count)),
                     code(INK_STRONG, signature_spelling(arena, symbols, predicates->items[i])));
    }
    return words;
}

/* Where to look, if the literals should not hold. */
static void add_suspicion(Document *document, const Program *program,
                          const ClosestRequirements *closest) {
    Arena *arena = document->arena;
    const bool has_repeat = closest->predicates.count < closest->literal_count;
    const char *opening = closest->is_mentioned ? "If that is wrong, a constraint on "
                          : !has_repeat         ? "No constraint mentions "
                          : closest->literal_count == 2
                              ? "No constraint mentions two atoms of "
                              : "No constraint mentions so many atoms of ";
    const char *ending = closest->is_mentioned        ? " is missing or too weak."
                         : closest->literal_count > 1 ? " together, so one may be missing."
                                                      : ", so one may be missing.";
    Sentence words = SENTENCE(arena, plain(opening));
    sentence_append(arena, &words,
                    predicates_sentence(arena, program->symbols, &closest->predicates));
    if (closest->dependent != NULL) {
        ending = string_format(
            arena, ", but the one at %s depends on it, and may be too weak.",
            place_string(arena, place_of_statement(program, closest->dependent), false));
    }
    SENTENCE_ADD(arena, &words, plain(ending));
    document_add_words(document, BLOCK_LEAD, words);
}

void document_add_closest(Document *document, const Program *program,
                          const ClosestRequirements *closest) {
    add_suspicion(document, program, closest);
    const uint32_t count = closest->list.count;
    if (count > 0) {
        const uint32_t shown = document_shown(document, count, USUAL_REQUIREMENTS);
        document_add_heading(document, "What came closest to forbidding this");
        document_add(document, BLOCK_LIST)->is_pictured = true;
        for (uint32_t i = 0; i < shown; i++) {
            add_requirement(document, program, &closest->list.items[i]);
        }
        document_add_rest(document, 0, count - shown, "statement");
    } else if (closest->is_mentioned) {
        DOCUMENT_SAY(document, BLOCK_LEAD,
                     plain("No instance of a constraint was found that has any of these atoms."));
    }
    if (closest->is_partial) {
        DOCUMENT_SAY(
            document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
            plain("Not all instances of the constraints were tried, so one may be closer."));
    }
}

void json_put_brief_blockers(Json *json, const Program *program, const BlockerVec *blockers) {
    Arena *arena = json->out->arena;
    json_begin_array(json, "fails");
    VEC_EACH (const Blocker, blocker, blockers) {
        json_begin_object(json, NULL);
        json_put_string(json, "literal", subject_of(arena, program, blocker));
        json_put_string(json, "verdict", verdict_of(arena, program, blocker));
        json_end_object(json);
    }
    json_end_array(json);
}

static void put_requirement(Json *json, const Program *program, const CloseRequirement *close) {
    static const char *const KINDS[] = {
        [CLOSE_CONSTRAINT] = "constraint", [CLOSE_BOUNDS] = "bounds", [CLOSE_RULE] = "rule"};
    Arena *arena = json->out->arena;
    const Symbols *symbols = program->symbols;
    json_begin_object(json, NULL);
    json_put_string(json, "kind", KINDS[close->kind]);
    json_put_place(json, place_of_statement(program, close->miss.statement));
    json_put_string(json, "rule", instance_words(arena, program, &close->miss));
    json_put_string(json, "source", cite_statement(arena, program, close->miss.statement).rule);
    json_put_symbols(json, "atoms", symbols, close->atoms.items, close->atoms.count);
    json_put_brief_blockers(json, program, &close->miss.blockers);
    if (close->near.atom != NO_SYMBOL) {
        json_begin_object(json, "near");
        json_put_symbol(json, "atom", symbols, close->near.atom);
        json_put_string(json, "variable", symbol_text(symbols, close->near.variable).bytes);
        json_put_symbol(json, "value", symbols, close->near.value);
        json_put_symbol(json, "needed", symbols, close->near.needed);
        json_end_object(json);
    }
    json_end_object(json);
}

void json_put_closest(Json *json, const Program *program, const ClosestRequirements *closest) {
    json_put_bool(json, "mentioned", closest->is_mentioned);
    json_begin_array(json, "closest");
    VEC_EACH (const CloseRequirement, close, &closest->list) {
        put_requirement(json, program, close);
    }
    json_end_array(json);
    json_put_bool(json, "complete", !closest->is_partial);
}
