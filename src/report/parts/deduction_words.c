#include "report/parts/deduction_words.h"

#include "base/counts.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "report/fold/plumbing.h"
#include "report/literal_sentence.h"
#include "report/parts/count_words.h"
#include "report/phrases.h"

enum { LONGEST_RULE = 300, MOST_VALUES = 10, MOST_NAMED = 4, MOST_SPELT = 3 };

/* In a crowded picture, a longer instance gives way to its rule as that is written. */
enum { LONGEST_NODE_RULE = 110 };

typedef struct {
    Arena *arena;
    const Deductions *deductions;
    const Symbols *symbols;
    ArgumentWords words;
    bool has_blocked; /* other rules are shown beside the step */
    const ArgumentOutline *outline;
    bool is_node;
} Describer;

Place citation_place(const Citation *citation) {
    return citation->file != NULL ? (Place){citation->file, .line = citation->line}
                                  : (Place){.file = "--assume"};
}

const char *literal_words(Arena *arena, const Symbols *symbols, Symbol atom, bool holds) {
    return string_format(arena, "%s%s", holds ? "" : "not ", symbol_spelling(arena, symbols, atom));
}

const char *extent_words(Arena *arena, Extent extent) {
    const bool has_least = extent.least != INT64_MIN;
    if (has_least == (extent.most != INT64_MAX) && extent.least != extent.most) {
        return NULL;
    }
    return string_format(arena, "the %s is %s%lld", extent.is_sum ? "sum" : "count",
                         extent.least == extent.most ? ""
                         : has_least                 ? "at least "
                                                     : "at most ",
                         (long long)(has_least ? extent.least : extent.most));
}

static uint32_t at_most(uint32_t count, uint32_t most) {
    return count <= most + 1 ? count : most;
}

static const char *claimed_literal(const Describer *describer, const Deduction *deduction) {
    Arena *arena = describer->arena;
    const char *literal =
        deduction->pattern != NULL
            ? string_format(arena, "not %s", deduction->pattern)
            : literal_words(arena, describer->symbols, deduction->atom, deduction->holds);
    return abbreviated(arena, literal, LONGEST_RULE);
}

static Sentence claim_of(const Describer *describer, const Deduction *deduction) {
    Arena *arena = describer->arena;
    if (deduction_is_contradiction(deduction)) {
        return SENTENCE(arena, prose(INK_FAILURE, "contradiction"));
    }
    return SENTENCE(
        arena, prose(INK_CHOICE, deduction->kind == DEDUCTION_SUPPOSE ? "suppose " : NULL),
        code(deduction->holds ? INK_PLAIN : INK_ASSUMPTION, claimed_literal(describer, deduction)));
}

/* A variable takes the place of each argument in which atoms of one predicate differ. Returns how
 * many there are, and the position of the last. */
static uint32_t generalise(Symbols *symbols, const SymbolVec *atoms, Symbol *arguments,
                           uint32_t *position) {
    static const char *const VARIABLES[] = {"X", "Y", "Z", "U", "V", "W", "_"};
    uint32_t count = 0;
    for (uint32_t i = 0; i < symbol_signature(symbols, atoms->items[0]).arity; i++) {
        bool varies = false;
        VEC_EACH (const Symbol, atom, atoms) {
            varies |= symbol_arguments(symbols, *atom)[i] != arguments[i];
        }
        if (varies) {
            arguments[i] = symbol_constant(
                symbols, VARIABLES[count < COUNT_OF(VARIABLES) ? count : COUNT_OF(VARIABLES) - 1]);
            count++;
            *position = i;
        }
    }
    return count;
}

static Phrase literal_phrase(const Describer *describer, Symbol atom, bool holds) {
    return code(holds ? INK_PLAIN : INK_ASSUMPTION,
                literal_words(describer->arena, describer->symbols, atom, holds));
}

static Sentence listed_claim_of(const Describer *describer, const SymbolVec *atoms, bool holds) {
    Sentence claim = {0};
    VEC_EACH (const Symbol, atom, atoms) {
        SENTENCE_ADD(describer->arena, &claim, plain(claim.count > 0 ? ", " : NULL),
                     literal_phrase(describer, *atom, holds));
    }
    return claim;
}

static Sentence shared_claim_of(const Describer *describer, const IdVec *members) {
    Arena *arena = describer->arena;
    Symbols *symbols = describer->deductions->background->program->symbols;
    const bool holds = describer->deductions->list.items[members->items[0]].holds;
    const SymbolVec atoms = {ARENA_ARRAY(arena, Symbol, members->count), members->count,
                             members->count};
    for (uint32_t i = 0; i < members->count; i++) {
        atoms.items[i] = describer->deductions->list.items[members->items[i]].atom;
    }
    symbols_sort_by_name(symbols, atoms.items, atoms.count);
    const Signature signature = symbol_signature(symbols, atoms.items[0]);
    Symbol *arguments = ARENA_ARRAY(arena, Symbol, signature.arity);
    for (uint32_t i = 0; i < signature.arity; i++) {
        arguments[i] = symbol_arguments(symbols, atoms.items[0])[i];
    }
    uint32_t position = 0;
    const uint32_t variables = generalise(symbols, &atoms, arguments, &position);
    if (variables != 1 && atoms.count <= MOST_SPELT) {
        return listed_claim_of(describer, &atoms, holds);
    }
    Sentence claim = SENTENCE(
        arena, literal_phrase(describer, symbol_function(symbols, signature, arguments), holds));
    if (variables != 1) {
        SENTENCE_ADD(arena, &claim, plain(", "), plain(counted_words(arena, atoms.count, "case")));
        return claim;
    }
    VEC_EACH (Symbol, atom, &atoms) {
        *atom = symbol_arguments(symbols, *atom)[position];
    }
    SENTENCE_ADD(arena, &claim, plain(" for X = "));
    sentence_add_symbols(arena, &claim, INK_PLAIN, symbols, &atoms,
                         at_most(atoms.count, MOST_VALUES));
    return claim;
}

static void add_aside(Describer *describer, Phrase lead, Phrase words) {
    Sentence *aside = &describer->words.aside;
    SENTENCE_ADD(describer->arena, aside, plain(aside->count > 0 ? "; " : NULL), lead, words);
}

bool given_is_domain(const Symbols *symbols, const Given *given) {
    return given->holds && symbol_signature(symbols, given->atom).arity == 1 &&
           symbol_kind(symbols, symbol_arguments(symbols, given->atom)[0]) == KIND_NUMBER;
}

/* Why a support has no more instances is news only if it has none. */
bool given_is_reason(const Deduction *deduction, const Given *given) {
    if (given->role == GIVEN_EXCLUDES && deduction->kind == DEDUCTION_SUPPORT && !given->holds) {
        return deduction->cited.count == 0 || deduction->cited.items[0].schema == NULL;
    }
    return given->role != GIVEN_RANGE;
}

/* A shared row has the rule as it is written, so there the literals of the body are news too. */
static bool is_worth_naming(const Describer *describer, const Deduction *deduction,
                            const Given *given, bool is_shared) {
    return given->role == GIVEN_IN_BODY ? is_shared && !given_is_domain(describer->symbols, given)
                                        : given_is_reason(deduction, given);
}

const char *given_sentence(Arena *arena, const ArgumentOutline *outline, const Given *given) {
    return written_sentence(arena, (Viewpoint){outline->world, outline->deductions->background},
                            given->atom, given->holds);
}

/* A sentence is always news. With --focus or --brief, only what they select is. */
static const char *given_words(const Describer *describer, const Deduction *deduction,
                               const Given *given, bool is_shared) {
    const Style *style = describer->outline->style;
    if (!given_is_reason(deduction, given) ||
        !style_focuses_on(style, describer->symbols, given->atom)) {
        return NULL;
    }
    const char *sentence = given_sentence(describer->arena, describer->outline, given);
    if (describer->is_node && given->role == GIVEN_IN_BODY) {
        return NULL;
    }
    if (sentence != NULL) {
        return string_format(describer->arena, "“%s”", sentence);
    }
    const bool is_plumbing =
        !given->holds && describer->outline->is_crowded && given->role == GIVEN_IN_BODY &&
        atom_is_derived(describer->deductions->background->program, given->atom);
    return !style->brief && !is_plumbing && is_worth_naming(describer, deduction, given, is_shared)
               ? literal_words(describer->arena, describer->symbols, given->atom, given->holds)
               : NULL;
}

static void add_givens(Describer *describer, const IdVec *members, bool is_shared) {
    StringVec literals = {0};
    Table seen = {0};
    VEC_EACH (const DeductionId, member, members) {
        const Deduction *deduction = &describer->deductions->list.items[*member];
        VEC_EACH (const Given, given, &deduction->givens.list) {
            const char *words = table_has(&seen, given->atom)
                                    ? NULL
                                    : given_words(describer, deduction, given, is_shared);
            if (words != NULL && table_insert(describer->arena, &seen, given->atom)) {
                VEC_PUSH(describer->arena, &literals, words);
            }
        }
    }
    if (seen.count > 0) {
        add_aside(describer, plain("given "), plain(NULL));
        sentence_add_list(describer->arena, &describer->words.aside, INK_SOURCE, literals.items,
                          at_most(seen.count, MOST_NAMED), seen.count);
    }
}

/* `through a.lp:5, 7, b.lp:1`: the statements of the steps that are left out before this one. */
static void add_passed(Describer *describer, const IdVec *passed) {
    Arena *arena = describer->arena;
    StringVec places = {0};
    Table statements = {0};
    const char *file = NULL;
    VEC_EACH (const DeductionId, id, passed) {
        const Cited *main = deduction_main_citation(&describer->deductions->list.items[*id]);
        if (main != NULL && table_insert(arena, &statements, main->statement->span.begin)) {
            VEC_PUSH(arena, &places,
                     file != NULL && main->citation.file == file
                         ? string_format(arena, "%u", main->citation.line)
                         : place_string(arena, citation_place(&main->citation), false));
            file = main->citation.file;
        }
    }
    if (places.count > 0) {
        add_aside(describer, plain("through "), plain(NULL));
        sentence_add_list(arena, &describer->words.aside, INK_FAINT, places.items,
                          at_most(places.count, MOST_NAMED), places.count);
    }
}

static void add_other_places(Describer *describer, const Deduction *deduction, const Cited *main) {
    Table lines = {0};
    table_insert(describer->arena, &lines, main->statement->span.begin);
    VEC_EACH (const Cited, cited, &deduction->cited) {
        if (table_insert(describer->arena, &lines, cited->statement->span.begin) &&
            lines.count <= MOST_NAMED + 1) {
            const char *place =
                place_string(describer->arena, citation_place(&cited->citation), false);
            SENTENCE_ADD(describer->arena, &describer->words.reason,
                         prose(INK_FAINT, lines.count == 2 ? ", nor at " : ", "),
                         prose(INK_FAINT, lines.count <= MOST_NAMED ? place : "…"));
        }
    }
}

static bool cites_disjunction(const Deduction *deduction) {
    VEC_EACH (const Cited, cited, &deduction->cited) {
        if (cited->statement->head.kind == HEAD_DISJUNCTION) {
            return true;
        }
    }
    return false;
}

static void describe_support(Describer *describer, const Deduction *deduction, const Cited *main,
                             bool is_shared) {
    Arena *arena = describer->arena;
    ArgumentWords *words = &describer->words;
    const SymbolVec *about = &deduction->about;
    const bool is_own = about->items[0] == deduction->atom;
    const Phrase subject =
        is_shared ? plain("them")
        : is_own  ? plain("it")
                  : symbol_phrase(arena, INK_PLAIN, describer->symbols, about->items[0]);
    if (main == NULL) {
        words->reason = SENTENCE(arena, plain("no rule derives "), subject);
    } else if (main->statement->kind == STATEMENT_EXTERNAL && deduction->cited.count == 1) {
        words->reason = SENTENCE(arena, plain("nothing sets this external to true:"));
        return;
    } else if (about->count > 1 && !is_shared) {
        words->reason = SENTENCE(arena, plain("nothing from outside can start the loop of "));
        sentence_add_symbols(arena, &words->reason, INK_PLAIN, describer->symbols, about,
                             at_most(about->count, MOST_NAMED));
    } else if (main->can_fire && (is_shared || main->schema->kind == SCHEMA_RULE)) {
        words->reason = SENTENCE(arena, plain("nothing else derives the head of"));
        return;
    } else if (main->can_fire) {
        words->reason = SENTENCE(arena, subject, plain(" can only come from"));
        return;
    } else if (deduction->cited.count == 1 && main->schema != NULL) {
        words->reason = SENTENCE(
            arena, plain(describer->has_blocked ? "the only rule left for " : "the only rule for "),
            subject, plain(" cannot fire:"));
        return;
    } else {
        words->reason = SENTENCE(arena, plain("no instance can derive "), subject);
    }
    words->rule = NULL;
    if (main != NULL) {
        add_other_places(describer, deduction, main);
    }
}

static void describe_reason(Describer *describer, const Deduction *deduction, const Cited *main,
                            bool is_shared) {
    Arena *arena = describer->arena;
    ArgumentWords *words = &describer->words;
    if (deduction->pattern != NULL && deduction->kind == DEDUCTION_SUPPORT) {
        words->reason = SENTENCE(arena, plain("no rule derives any other"));
    } else if (deduction->kind == DEDUCTION_SUPPORT) {
        describe_support(describer, deduction, main, is_shared);
        if (cites_disjunction(deduction)) {
            add_aside(describer, plain("a disjunction gives only a minimal set of its atoms"),
                      plain(NULL));
        }
    } else if (deduction->kind == DEDUCTION_ASSUMPTION) {
        const bool is_itself =
            !is_shared && deduction->premises.count == 0 && !deduction_is_contradiction(deduction);
        words->reason = SENTENCE(arena, plain(is_itself ? "assumed" : "it is assumed that"));
        words->rule = is_itself && words->rule != NULL &&
                              strcmp(words->rule, claimed_literal(describer, deduction)) == 0
                          ? NULL
                          : words->rule;
    } else if (deduction->kind == DEDUCTION_CYCLE || deduction->kind == DEDUCTION_SEARCH) {
        *words = (ArgumentWords){.claim = words->claim};
        const bool has_theory = program_has_theory(describer->deductions->background->program);
        words->reason =
            deduction->kind == DEDUCTION_CYCLE
                ? SENTENCE(arena, plain("these edges form a cycle:"))
                : SENTENCE(arena, plain("a search by "),
                           plain(has_theory ? "the theory's solver" : "clingo"),
                           plain(deduction->cited.count == 0 ? " finds no way to derive otherwise"
                                                             : " finds no way to meet:"));
    } else if (main != NULL && main->schema != NULL && main->schema->kind == SCHEMA_CLASH) {
        words->reason = SENTENCE(arena, plain("an atom and its strong negation clash:"));
    }
}

/* The rule's sentence where it applies, and then the literal's. */
static const char *label_of(Arena *arena, World *world, const Deductions *deductions,
                            const Deduction *deduction, const Cited *main) {
    Background *background = deductions->background;
    const bool has_instance = main != NULL && main->instance != NO_ID &&
                              (deduction->kind == DEDUCTION_RULE || main->can_fire);
    const char *of_rule =
        has_instance
            ? instance_sentence(arena, (Viewpoint){world, background}, main->schema->clause,
                                instance_bindings(arena, background->ground, main->instance))
            : NULL;
    const char *of_literal = deduction->atom != NO_SYMBOL
                                 ? written_sentence(arena, (Viewpoint){world, background},
                                                    deduction->atom, deduction->holds)
                                 : NULL;
    return of_rule == NULL      ? of_literal
           : of_literal == NULL ? of_rule
                                : string_format(arena, "%s; %s", of_rule, of_literal);
}

/* Its rule would speak of what is left out, or in a crowded argument has been spelt out before. */
static bool drops_rule(const ArgumentOutline *outline, uint32_t step, const Cited *main,
                       bool is_node) {
    const Deduction *deduction = step_deduction(outline, step);
    const bool joins = outline->steps.items[step].passed.count > 0;
    if (main->schema == NULL || deduction->kind == DEDUCTION_CYCLE) {
        return false;
    }
    return style_selects(outline->style)
               ? joins
               : (joins || (is_node && outline->is_crowded)) &&
                     !deduction_is_contradiction(deduction) && argument_repeats_rule(outline, step);
}

/* What a support says without its rule. Other steps need no more than their place. */
static const char *terse_reason(const Deduction *deduction, const Cited *main) {
    if (deduction->kind != DEDUCTION_SUPPORT) {
        return NULL;
    }
    return main->can_fire                          ? "nothing else would do"
           : deduction_is_contradiction(deduction) ? "nothing derives what is needed"
                                                   : "no rule for it can fire";
}

static ArgumentWords describe_step(Arena *arena, World *world, const ArgumentOutline *outline,
                                   uint32_t step, bool is_node) {
    const Deductions *deductions = outline->deductions;
    const Program *program = deductions->background->program;
    const IdVec *members = &outline->steps.items[step].members;
    const Deduction *deduction = step_deduction(outline, step);
    const Cited *main = deduction_main_citation(deduction);
    const bool is_shared = members->count > 1;
    Describer describer = {arena,
                           deductions,
                           program->symbols,
                           .has_blocked = outline->steps.items[step].blocked.count > 0,
                           .outline = outline,
                           .is_node = is_node && !is_shared};
    ArgumentWords *words = &describer.words;
    words->claim =
        is_shared ? shared_claim_of(&describer, members) : claim_of(&describer, deduction);
    if (deduction->kind == DEDUCTION_COUNT) {
        words->reason = balance_words(arena, deduction->balance);
        return *words;
    }
    if (main != NULL) {
        const bool is_unwieldy =
            is_node && outline->is_crowded && strlen(main->citation.rule) > LONGEST_NODE_RULE;
        const Citation citation = (is_shared || is_unwieldy) && main->schema != NULL
                                      ? cite_schema(arena, program, main->schema)
                                      : main->citation;
        words->place = citation_place(&citation);
        words->rule = abbreviated(arena, citation.rule, LONGEST_RULE);
    }
    describe_reason(&describer, deduction, main, is_shared);
    if (deduction->kind == DEDUCTION_SEARCH) {
        return *words;
    }
    if (!is_shared) {
        words->label = label_of(arena, world, deductions, deduction, main);
    }
    const bool is_terse = main != NULL && drops_rule(outline, step, main, is_node);
    if (is_terse) {
        words->rule = NULL;
        words->reason = SENTENCE(arena, plain(terse_reason(deduction, main)));
    }
    add_givens(&describer, members, is_shared || is_terse);
    add_passed(&describer, &outline->steps.items[step].passed);
    VEC_EACH (const Extent, extent, &deduction->givens.extents) {
        const char *value = extent_words(arena, *extent);
        if (value != NULL && deduction_is_contradiction(deduction)) {
            add_aside(&describer, plain(value), plain(NULL));
        }
    }
    return *words;
}

ArgumentWords argument_step_words(Arena *arena, World *world, const ArgumentOutline *outline,
                                  uint32_t step) {
    return describe_step(arena, world, outline, step, false);
}

ArgumentWords argument_node_words(Arena *arena, World *world, const ArgumentOutline *outline,
                                  uint32_t step) {
    return describe_step(arena, world, outline, step, true);
}

/* The lines of a fold, in the file of the first. */
static void describe_lines(Describer *describer, const ArgumentOutline *outline, uint32_t first,
                           uint32_t end) {
    Arena *arena = describer->arena;
    const char *file = NULL;
    IdVec lines = {0};
    Table others = {0};
    for (uint32_t step = first; step < end; step++) {
        const Cited *main = deduction_main_citation(step_deduction(outline, step));
        if (main != NULL && main->citation.file != NULL) {
            file = file != NULL ? file : main->citation.file;
            if (main->citation.file != file) {
                table_insert(arena, &others, main->statement->span.begin);
            } else if (!ids_contain(lines.items, lines.count, main->citation.line)) {
                VEC_PUSH(arena, &lines, main->citation.line);
            }
        }
    }
    ids_sort_unique(lines.items, lines.count);
    const uint32_t shown = at_most(lines.count, MOST_VALUES);
    Text words = text_new(arena);
    for (uint32_t i = 0; i < shown; i++) {
        text_format(&words, "%s%u",
                    i > 0       ? ", "
                    : shown > 1 ? "by lines "
                                : "by line ",
                    lines.items[i]);
    }
    text_put(&words, shown < lines.count || others.count > 0 ? " and others" : "");
    describer->words.place = (Place){.file = file};
    describer->words.reason = SENTENCE(arena, plain(text_string(&words)));
}

ArgumentWords argument_fold_words(Arena *arena, const ArgumentOutline *outline, uint32_t first,
                                  uint32_t end) {
    const Deductions *deductions = outline->deductions;
    Describer describer = {arena, deductions, .symbols = deductions->background->program->symbols};
    describer.words.claim =
        SENTENCE(arena, prose(INK_WARNING,
                              string_format(arena, "steps %s to %s", count_words(arena, first + 1),
                                            count_words(arena, end))));
    describe_lines(&describer, outline, first, end);
    Sentence *aside = &describer.words.aside;
    *aside = claim_of(&describer, step_deduction(outline, first));
    const bool is_listed = argument_fold_run(arena, outline, first).count > 0;
    for (uint32_t step = first + 1; is_listed && step + 1 < end; step++) {
        SENTENCE_ADD(arena, aside, plain(", "));
        sentence_append(arena, aside, claim_of(&describer, step_deduction(outline, step)));
    }
    SENTENCE_ADD(arena, aside, plain(end > first + 2 && !is_listed ? ", …, " : ", "));
    sentence_append(arena, aside, claim_of(&describer, step_deduction(outline, end - 1)));
    return describer.words;
}

const char *odd_loop_words(Arena *arena, const Symbols *symbols, const Culprit *culprit) {
    Text words = text_new(arena);
    const Given *loop = culprit->loop.items;
    for (uint32_t i = 1; i < culprit->loop.count; i++) {
        if (i > MOST_VALUES && i + 1 < culprit->loop.count) {
            text_put(&words, i == MOST_VALUES + 1 ? ", …" : "");
            continue;
        }
        text_format(&words, i == 1 ? "%s depends on %s" : ", %s on %s",
                    symbol_spelling(arena, symbols, loop[i - 1].atom),
                    literal_words(arena, symbols, loop[i].atom, loop[i].holds));
    }
    return text_string(&words);
}
