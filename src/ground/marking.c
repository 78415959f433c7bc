#include "ground/marking.h"

#include "reduct/compile/clause_text.h"
#include "reduct/compile/denial.h"
#include "reduct/compile/lone_choice.h"
#include "solver/late_atoms.h"
#include "syntax/write/term_write.h"

/* The parameter of the added part. Any constant of that name in a rule would be replaced. */
#define STEP MARK_PREFIX "_step"

typedef struct {
    Arena *arena, *scratch;
    Compiler *compiler;
    const MarkingRequest *request;
    TermWriter terms;
    SchemaVec schemas;
    Text *out;
    const char *when; /* starts each body */
} Marker;

/* What the schemas of one family have in common. */
typedef struct {
    Schema schema;
    const char *lead; /* the terms that the mark starts with */
    const char *head; /* what the mark derives; NULL for nothing */
    const char *also; /* follows the mark in the body of that rule; may be NULL */
} Family;

static Family family_new(const Marker *marker, SchemaKind kind, const Statement *statement) {
    return (Family){{kind, statement, .family = marker->schemas.count}, .lead = ""};
}

/* clingo drops such a rule before it asks whether it is safe, so a part of it need not be. */
static bool is_dropped(const Marker *marker, const Clause *clause) {
    const Symbols *symbols = marker->terms.symbols;
    bool dropped = false;
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        dropped |= expr_is_never_defined(symbols, conjunct->term) ||
                   expr_is_never_defined(symbols, conjunct->other);
        if (conjunct->kind == CONJUNCT_AGGREGATE) {
            VEC_EACH (const Limit, limit, &conjunct->collection->limits) {
                dropped |= expr_is_never_defined(symbols, limit->term);
            }
        }
    }
    return dropped;
}

/* The slots that tell instances apart. An alternative of a pool may lack a global variable. */
static IdVec marked_slots(const Marker *marker, const Clause *named) {
    Conjunction used = {.conjuncts = named->body->conjuncts};
    conjunction_find_slots(marker->scratch, &used);
    IdVec slots = {0};
    VEC_EACH (const Slot, slot, &named->instance_slots) {
        if (named->slot_names.items[*slot] != NO_SYMBOL &&
            (!named->may_repeat || clause_is_parameter(named, *slot) ||
             ids_contain(used.slots.items, used.slots.count, *slot))) {
            VEC_PUSH(marker->arena, &slots, *slot);
        }
    }
    return slots;
}

static const char *mark_words(const Marker *marker, const Family *family, const Clause *named,
                              const IdVec *slots) {
    Text mark = text_new(marker->scratch);
    text_format(&mark, MARK_PREFIX "%u(%s", marker->schemas.count, family->lead);
    const char *separator = *family->lead != '\0' ? "," : "";
    VEC_EACH (const Slot, slot, slots) {
        text_put(&mark, separator);
        text_append(&mark, symbol_text(marker->terms.symbols, named->slot_names.items[*slot]));
        separator = ",";
    }
    text_put_char(&mark, ')');
    return text_string(&mark);
}

/* A body stays as the user wrote it unless it has pools or intervals, whose values need names. */
static void mark_clause(Marker *marker, const Family *family, const Clause *clause, bool is_alone) {
    const Clause *named = clause;
    Text body = text_new(marker->scratch);
    text_put(&body, marker->when);
    if (is_alone && !conjunction_has(clause->body, 1U << CONJUNCT_INTERVAL | 1U << CONJUNCT_CALL)) {
        literals_write(&body, &marker->terms, clause->statement->body);
    } else {
        ClauseText text =
            clause_text_new(marker->scratch, marker->compiler->program->symbols, clause);
        text_put(&body, clause_text_body(&text, clause->body));
        named = text.clause;
        if (text.is_undefined) {
            return;
        }
    }
    Schema schema = family->schema;
    schema.clause = clause;
    schema.slots = marked_slots(marker, named);
    const char *mark = mark_words(marker, family, named, &schema.slots);
    const bool is_kept = schema.kind == SCHEMA_CHOICE || schema.kind == SCHEMA_DISJUNCTION ||
                         schema.kind == SCHEMA_THEORY;
    text_format(marker->out, is_kept ? "{%s} :- %s. " : "%s :- %s. ", mark, text_string(&body));
    if (family->head != NULL && !is_dropped(marker, clause)) {
        text_format(marker->out, "%s :- %s%s. ", family->head, mark,
                    family->also != NULL ? family->also : "");
    }
    VEC_PUSH(marker->arena, &marker->schemas, schema);
}

static void mark_clauses(Marker *marker, const Family *family, const ClauseVec *clauses) {
    VEC_EACH (const Clause *const, clause, clauses) {
        mark_clause(marker, family, *clause, clauses->count == 1);
    }
}

/* `source` is the family's statement, or a copy with a longer body. */
static void mark_body(Marker *marker, const Family *family, const Statement *source) {
    ClauseVec clauses = {0};
    compile_body(marker->compiler, source, &clauses);
    mark_clauses(marker, family, &clauses);
}

static void mark_denial(Marker *marker, SchemaKind kind, const Statement *statement) {
    const Family family = family_new(marker, kind, statement);
    ClauseVec clauses = {0};
    denial_compile(marker->compiler, statement, &clauses);
    mark_clauses(marker, &family, &clauses);
}

static const char *head_words(const Marker *marker, const Head *head) {
    Text words = text_new(marker->scratch);
    head_write(&words, &marker->terms, head);
    return text_string(&words);
}

static const char *braces_words(const Marker *marker, Aggregate aggregate) {
    aggregate.bounds.count = 0;
    return head_words(marker, &(Head){HEAD_AGGREGATE, .aggregate = &aggregate});
}

static void mark_choice(Marker *marker, const Statement *statement) {
    const Aggregate *aggregate = statement->head.aggregate;
    const Statement *source = statement_as_grounded(marker->compiler, statement);
    /* An undefined bound drops the whole rule. */
    VEC_EACH (const Bound, bound, &aggregate->bounds) {
        const Bound itself = {RELATION_EQUAL, bound->term};
        const Literal is_defined = {
            LITERAL_COMPARISON,
            .comparison = {bound->term, {ARENA_COPY(marker->arena, &itself, 1), 1}}};
        source = statement_extended(marker->arena, source, (Literals){&is_defined, 1});
    }
    Family family = family_new(marker, SCHEMA_CHOICE, statement);
    family.head = braces_words(marker, *aggregate);
    mark_body(marker, &family, source);
    if (aggregate->bounds.count > 0) {
        mark_denial(marker, SCHEMA_BOUNDS, statement);
    }
}

static bool has_only_atoms(Elements disjunction) {
    VEC_EACH (const Element, element, &disjunction) {
        if (!literal_is_positive_atom(element->literal) || element->condition.count > 0) {
            return false;
        }
    }
    return disjunction.count > 0;
}

/* A disjunction of more than atoms can be left with none to make true. It is split into a rule that
 * applies only where it is met, and the requirement that it be met. */
static void mark_disjunction(Marker *marker, const Statement *statement) {
    const Elements elements = statement->head.disjunction;
    Family family = family_new(marker, SCHEMA_DISJUNCTION, statement);
    family.head = head_words(marker, &statement->head);
    if (!has_only_atoms(elements)) {
        family.also = string_format(marker->scratch, "; not not 1 %s",
                                    braces_words(marker, (Aggregate){.elements = elements}));
    }
    mark_body(marker, &family, statement);
    if (family.also != NULL) {
        mark_denial(marker, SCHEMA_COVER, statement);
    }
}

static const char *lead_words(const Marker *marker, const Statement *statement, Terms terms) {
    const bool is_cost = statement->kind == STATEMENT_OPTIMISATION;
    Text words = text_new(marker->scratch);
    text_put(&words, statement->maximises ? "-(" : "(");
    term_write(&words, &marker->terms, terms.items[0]);
    text_put(&words, "),");
    term_write(&words, &marker->terms, terms.items[1]);
    text_put(&words, is_cost ? ",(" : "");
    for (uint32_t i = 2; i < terms.count; i++) {
        term_write(&words, &marker->terms, terms.items[i]);
        text_put_char(&words, ',');
    }
    text_put(&words, is_cost ? ")" : "");
    return text_string(&words);
}

static void mark_tuples(Marker *marker, SchemaKind kind, const Statement *statement) {
    Family family = family_new(marker, kind, statement);
    family.schema.lead_count = kind == SCHEMA_COST ? 3 : 2;
    VEC_EACH (const Element, element, &statement->head.tuples) {
        family.lead = lead_words(marker, statement, element->tuple);
        mark_body(marker, &family,
                  statement_extended(marker->arena, statement, element->condition));
    }
}

static bool has_no_instances(const Marker *marker, const Statement *rule) {
    ClauseVec clauses = {0};
    compile_derivations(marker->compiler, rule, &clauses);
    bool has_none = clauses.count > 0;
    VEC_EACH (const Clause *const, clause, &clauses) {
        has_none &= is_dropped(marker, *clause);
    }
    return has_none;
}

/* False for a rule that is left as it is, since it gives at most facts, or is a directive. */
static bool mark_rule(Marker *marker, const Statement *rule) {
    const MarkingRequest *request = marker->request;
    const TheoryAtom *theory = statement_theory_head(rule);
    if (theory != NULL && theory_atom_is_directive(marker->compiler->program, theory)) {
        return false;
    }
    if (rule->head.kind == HEAD_AGGREGATE) {
        mark_choice(marker, rule);
    } else if (rule->head.kind == HEAD_DISJUNCTION) {
        mark_disjunction(marker, rule);
    } else if (theory != NULL) {
        Family family = family_new(marker, SCHEMA_THEORY, rule);
        family.head = head_words(marker, &rule->head);
        mark_body(marker, &family, rule);
    } else if (!statement_derives_one_atom(rule)) {
        mark_denial(marker, SCHEMA_CONSTRAINT, rule);
    } else if (request->optional_facts != NULL && table_has(request->optional_facts, rule->index)) {
        text_format(marker->out, "{%s}.", head_words(marker, &rule->head));
    } else if (rule->body.count > 0 &&
               body_openness(request->dependencies, rule) > OPENNESS_SETTLED &&
               !has_no_instances(marker, rule)) {
        Family family = family_new(marker, SCHEMA_RULE, rule);
        family.head = head_words(marker, &rule->head);
        mark_body(marker, &family, rule);
    } else {
        return false;
    }
    return true;
}

static bool mark_statement(Marker *marker, const Statement *statement) {
    if (statement_phase(marker->compiler->program, statement) == PHASE_NEVER) {
        return false;
    }
    if (statement->kind == STATEMENT_OPTIMISATION || statement->kind == STATEMENT_EDGE) {
        mark_tuples(marker, statement->kind == STATEMENT_EDGE ? SCHEMA_EDGE : SCHEMA_COST,
                    statement);
        return true;
    }
    return statement->kind == STATEMENT_RULE && mark_rule(marker, statement);
}

static void mark_added_constraint(Marker *marker, Schema schema, Literals body, Span place) {
    const Part base = {symbol_string(marker->compiler->program->symbols, slice_of("base")), NULL,
                       0};
    const Statement empty = {
        .index = NO_ID, .part = ARENA_COPY(marker->arena, &base, 1), .span = place};
    Family family =
        family_new(marker, schema.kind, statement_extended(marker->arena, &empty, body));
    family.schema.assumed = schema.assumed;
    mark_body(marker, &family, family.schema.statement);
}

/* `p(X1,X2)`, or `p(X)`. */
static const Term *most_general_atom(const Marker *marker, Signature signature) {
    Symbols *symbols = marker->compiler->program->symbols;
    const Term **variables = ARENA_ARRAY(marker->arena, const Term *, signature.arity);
    for (uint32_t i = 0; i < signature.arity; i++) {
        const char *name =
            signature.arity == 1 ? "X" : string_format(marker->scratch, "X%u", i + 1);
        const Term variable = {TERM_VARIABLE, .symbol = symbol_string(symbols, slice_of(name))};
        variables[i] = ARENA_COPY(marker->arena, &variable, 1);
    }
    Term atom = {TERM_FUNCTION, .symbol = signature.name, signature.arity, variables};
    if (signature.arity == 0) {
        atom =
            (Term){TERM_SYMBOL,
                   .symbol = symbol_function(symbols, (Signature){.name = signature.name}, NULL)};
    }
    return ARENA_COPY(marker->arena, &atom, 1);
}

/* clingo's own constraint has no mark, so it is ignored, and this one takes its place. */
static void mark_clash(Marker *marker, const Predicate *negative) {
    const Term *positive = most_general_atom(marker, negative->signature);
    const Term minus = {TERM_OPERATION, OPERATOR_MINUS, .argument_count = 1,
                        .arguments = ARENA_COPY(marker->arena, &positive, 1)};
    const Literal both[] = {{LITERAL_ATOM, .atom = positive},
                            {LITERAL_ATOM, .atom = ARENA_COPY(marker->arena, &minus, 1)}};
    mark_added_constraint(marker, (Schema){.kind = SCHEMA_CLASH}, (Literals){both, COUNT_OF(both)},
                          negative->first_use);
}

static void mark_assumption(Marker *marker, const Literal *assumed) {
    const bool forbids = assumed->sign == SIGN_NOT;
    Literal breach = *assumed;
    breach.sign = forbids ? SIGN_NONE : SIGN_NOT;
    if (literal_is_positive_atom(assumed) &&
        term_find(assumed->atom, TERMS_OF_MANY_VALUES) != NULL) {
        /* `not 1 { p(1;2) }`, since `not p(1;2)` would hold as soon as either is false. */
        breach = literal_at_least_once(
            marker->arena, marker->compiler->program->symbols,
            ARENA_MAKE(marker->arena, Literal, LITERAL_ATOM, .atom = assumed->atom));
        breach.sign = SIGN_NOT;
    }
    mark_added_constraint(marker, (Schema){SCHEMA_ASSUMPTION, .assumed = assumed},
                          (Literals){&breach, 1}, assumed->span);
}

/* These see the whole of an incremental program, so they are grounded at its horizon. */
static Slice mark_additions(Marker *marker) {
    const Program *program = marker->compiler->program;
    Text extra = text_new(marker->scratch);
    marker->out = &extra;
    if (program->is_incremental) {
        text_put(&extra, "#program check(" STEP ").\n");
        marker->when = string_format(marker->scratch, STEP " = %u; ", marker->request->horizon);
        late_atoms_write(&extra, program, marker->when);
    }
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        Signature opposite = predicate->signature;
        opposite.negative = false;
        const Predicate *positive = program_predicate(program, opposite);
        if (predicate->signature.negative && predicate->is_defined && positive != NULL &&
            positive->is_defined) {
            mark_clash(marker, predicate);
        }
    }
    VEC_EACH (const Literal, assumed, &marker->request->assumptions) {
        mark_assumption(marker, assumed);
    }
    marker->out = NULL;
    return text_slice(&extra);
}

Marking marking_new(Compiler *compiler, Arena *scratch, const MarkingRequest *request) {
    Marker marker = {.arena = compiler->arena,
                     .scratch = scratch,
                     .compiler = compiler,
                     .request = request,
                     .terms = {.symbols = compiler->program->symbols},
                     .when = ""};
    Edits marked = {0};
    Text rules = text_new(scratch);
    marker.out = &rules;
    VEC_EACH (const Statement, statement, &compiler->program->statements) {
        text_clear(&rules);
        if (mark_statement(&marker, statement)) {
            edits_add(scratch, &marked, statement->span, slice_copy(scratch, text_slice(&rules)));
        }
    }
    const PlainProgram *plain = plain_program(scratch, compiler->program, &marked);
    const Slice extra = mark_additions(&marker);
    return (Marking){marker.schemas, plain, extra};
}
