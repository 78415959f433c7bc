#include "questions/why_unsat/relaxation.h"

#include "analysis/variant.h"
#include "base/symbol_write.h"
#include "reduct/compile/clause_text.h"
#include "syntax/write/term_write.h"

#define LISTED AUXILIARY "listed"

typedef struct {
    const Rulebook *book;
    RelaxationPlan plan;
    TermWriter terms;
    Table requirement_of_statement;
} Rewriter;

/* One clause of a requirement's test, in clingo's words. */
typedef struct {
    const char *lead; /* `:-`, or `#edge(X,Y) :` */
    const char *body;
    const char *name; /* of an instance */
} TestText;

/* clingo 5.4 fails on a tuple in the atom of an #external, so the term goes in the condition. */
void listing_write(Text *out, const char *term, const char *body) {
    text_format(out, "#external " LISTED "(__Listed) : %s; __Listed = %s. [true]\n", body, term);
}

/* Among equally few violations, those of plain constraints are the easiest to read. */
static void write_soft(Text *out, RequirementKind kind, const TestText *test) {
    if (kind == REQUIREMENT_EDGE) {
        text_format(out, "{ " VIOLATED "(%s) } :- %s.\n%s %s; not " VIOLATED "(%s).\n", test->name,
                    test->body, test->lead, test->body, test->name);
    } else {
        text_format(out, VIOLATED "(%s) :- %s.\n", test->name, test->body);
    }
    text_format(out, ":~ " VIOLATED "(%s). [1@1,%s]\n", test->name, test->name);
    if (kind != REQUIREMENT_CONSTRAINT) {
        text_format(out, ":~ " VIOLATED "(%s). [1@0,%s]\n", test->name, test->name);
    }
}

static void write_treated(Text *out, const Rewriter *rewriter, uint32_t index,
                          const TestText *test) {
    const RelaxationPlan *plan = &rewriter->plan;
    if (plan->chosen != NULL && !table_has(plan->chosen, index)) {
        return;
    }
    switch (plan->treatment) {
    case TREAT_AS_DROPPED:
        break;
    case TREAT_BY_RULE:
        text_format(out, "%s " ENFORCED "(%u); %s.\n", test->lead, index, test->body);
        break;
    case TREAT_BY_INSTANCE:
        text_format(out, "%s " ENFORCED "(%s); %s.\n", test->lead, test->name, test->body);
        break;
    case TREAT_AS_SOFT:
        write_soft(out, rewriter->book->requirements.items[index].citation.kind, test);
        break;
    case TREAT_AS_LISTED:
        listing_write(out, test->name, test->body);
        break;
    }
}

/* `when` is one more literal for the body. */
static void write_tests(Text *out, const Rewriter *rewriter, uint32_t index, const char *when) {
    Arena *arena = rewriter->book->arena;
    const Requirement *requirement = &rewriter->book->requirements.items[index];
    for (uint32_t i = 0; i < requirement->disguised.count; i++) {
        const Clause *clause = requirement->disguised.items[i];
        ClauseText text = clause_text_new(arena, rewriter->book->program->symbols, clause);
        TestText test = {
            .lead = clause->head == NULL
                        ? ":-"
                        : string_format(arena, "#%s :", clause_text_expr(&text, clause->head)),
            .body = string_format(arena, "%s; %s", when, clause_text_body(&text, clause->body)),
            .name = string_format(arena, "(%u,%u%s)", index, i,
                                  clause_text_variables(&text, clause->instance_slots.count))};
        if (text.is_undefined) {
            continue;
        }
        if (requirement->statement != NULL && requirement->has_known_loops) {
            const char *on_loop =
                string_format(arena, ON_LOOP "(%u%s)", requirement->statement->index,
                              clause_text_variables(&text, clause_outer_slots(clause)));
            text_format(out, ":- %s; not %s.\n", test.body, on_loop);
            test.body = string_format(arena, "%s; %s", test.body, on_loop);
        }
        write_treated(out, rewriter, index, &test);
    }
}

static void write_braces(Text *out, const TermWriter *terms, Aggregate aggregate) {
    aggregate.bounds.count = 0;
    head_write(out, terms, &(Head){HEAD_AGGREGATE, .aggregate = &aggregate});
}

static void write_choice_of(Text *out, const TermWriter *terms, const Literal *atom) {
    write_braces(out, terms, (Aggregate){.elements = {&(Element){.literal = atom}, 1}});
}

/* A rule that lets the head derive what it would, and also lets it fail. */
static void write_permission(Text *out, const TermWriter *terms, const Head *head,
                             const Literal *marker) {
    if (head->kind == HEAD_LITERAL) {
        write_choice_of(out, terms, head->literal);
    } else if (head->kind == HEAD_AGGREGATE) {
        write_braces(out, terms, *head->aggregate);
    } else {
        head_write(out, terms, head);
    }
    text_put(out, " :- ");
    literal_write(out, terms, marker);
    if (head->kind == HEAD_DISJUNCTION) {
        text_put(out, "; not not 1 ");
        write_braces(out, terms, (Aggregate){.elements = head->disjunction});
    }
    /* An undefined bound drops the whole rule. */
    for (uint32_t i = 0; head->kind == HEAD_AGGREGATE && i < head->aggregate->bounds.count; i++) {
        const Bound itself = {RELATION_EQUAL, head->aggregate->bounds.items[i].term};
        text_put(out, "; ");
        literal_write(out, terms,
                      &(Literal){LITERAL_COMPARISON, .comparison = {itself.term, {&itself, 1}}});
    }
    text_put(out, ".\n");
}

static void write_requirement(Text *out, const Rewriter *rewriter, uint32_t index) {
    const Requirement *requirement = &rewriter->book->requirements.items[index];
    if (requirement->is_split) {
        const Statement *rule = rewriter->book->disguised[requirement->statement->index];
        const Literal *marker = &requirement->test->body.items[0];
        statement_write(
            out, &rewriter->terms,
            &(Statement){.head = {HEAD_LITERAL, .literal = marker}, .body = rule->body});
        text_put_char(out, '\n');
        if (requirement->citation.kind != REQUIREMENT_CONSTRAINT) {
            write_permission(out, &rewriter->terms, &rule->head, marker);
        }
    }
    write_tests(out, rewriter, index, "#true");
}

/* The syntax tree lacks its truth value, so its end is copied. */
static void write_external(Text *out, const Rewriter *rewriter, const Statement *external) {
    const Literals body = external->body;
    text_put(out, "#external ");
    head_write(out, &rewriter->terms, &external->head);
    text_put(out, body.count > 0 ? " : " : "");
    literals_write(out, &rewriter->terms, body);
    const Span last =
        body.count > 0 ? body.items[body.count - 1].span : external->head.literal->span;
    plain_write_span(out, rewriter->book->program->sources, (Span){last.end, external->span.end});
}

static bool rewrite(void *context, const Statement *statement, Text *out) {
    const Rewriter *rewriter = context;
    const RelaxationPlan *plan = &rewriter->plan;
    const Statement *disguised = rewriter->book->disguised[statement->index];
    const uint32_t requirement = table_get(&rewriter->requirement_of_statement, statement->index);
    const char *addition = plan->additions != NULL ? plan->additions[statement->index] : NULL;
    if (requirement != NO_ID) {
        write_requirement(out, rewriter, requirement);
    } else if (plan->optional_facts != NULL && table_has(plan->optional_facts, statement->index)) {
        write_choice_of(out, &rewriter->terms, disguised->head.literal);
        text_put_char(out, '.');
    } else if (statement->kind == STATEMENT_RULE && (disguised != statement || addition != NULL)) {
        statement_write(out, &rewriter->terms, disguised);
    } else if (statement->kind == STATEMENT_EXTERNAL && disguised != statement) {
        write_external(out, rewriter, disguised);
    } else {
        return statement->kind == STATEMENT_OPTIMISATION;
    }
    text_format(out, " %s", addition != NULL ? addition : "");
    return true;
}

static void write_goal(Variant *rules, const Rulebook *book) {
    VEC_EACH (const Clause *const, clause, &book->goal->disguised) {
        ClauseText text = clause_text_new(book->arena, book->program->symbols, *clause);
        const char *body = clause_text_body(&text, (*clause)->body);
        variant_forbid(rules, text.is_undefined ? "#true" : body);
    }
}

Status relaxation_new(const Rulebook *book, RelaxationPlan plan, Relaxation **relaxation) {
    Arena *arena = book->arena;
    Relaxation *relaxed = ARENA_NEW(arena, Relaxation);
    *relaxed = (Relaxation){.problem = *book->problem, .base = text_new(arena)};
    relaxed->problem.assumptions.count = 0;
    Variant rules;
    TRY(variant_begin(&relaxed->problem, arena, &rules));
    Rewriter rewriter = {book, plan, .terms = {.symbols = book->program->symbols}};
    for (uint32_t i = 0; i < book->requirements.count; i++) {
        const Statement *statement = book->requirements.items[i].statement;
        if (statement != NULL) {
            table_put(arena, &rewriter.requirement_of_statement, statement->index, i);
        } else {
            write_tests(&rules.rules, &rewriter, i, rules.when);
        }
    }
    if (book->goal != NULL && plan.treatment != TREAT_AS_LISTED) {
        write_goal(&rules, book);
    }
    VEC_EACH (const Symbol, instance, &book->loop_instances) {
        symbol_write(&relaxed->base, book->program->symbols, *instance);
        text_put(&relaxed->base, ".\n");
    }
    relaxed->horizon = rules.rules;
    relaxed->plain = plain_program(arena, book->program,
                                   (PlainOptions){.rewrite = rewrite, .context = &rewriter});
    *relaxation = relaxed;
    return STATUS_OK;
}

Status relaxation_solve(Relaxation *relaxation, Arena *arena, const char *statements,
                        SolveRequest request, Solution *solution) {
    Variant rules = {.problem = &relaxation->problem, .rules = text_new(arena)};
    text_append(&rules.rules, text_slice(&relaxation->base));
    text_put(&rules.rules, statements);
    text_append(&rules.rules, text_slice(&relaxation->horizon));
    request.plain = relaxation->plain;
    return variant_solve(&rules, arena, request, solution);
}

Status relaxation_list(const Rulebook *book, RelaxationPlan plan, SymbolVec *terms,
                       bool *is_listed) {
    const Symbols *symbols = book->program->symbols;
    Relaxation *relaxation;
    TRY(relaxation_new(book, plan, &relaxation));
    Arena *scratch = arena_new(book->arena);
    Solution solution;
    TRY(relaxation_solve(relaxation, scratch, "#show " LISTED "/1.\n",
                         (SolveRequest){.objective = OBJECTIVE_NONE}, &solution));
    *is_listed = solution.satisfiability == SATISFIABLE;
    VEC_EACH (const Model, model, &solution.models) {
        VEC_EACH (const Symbol, atom, &model->atoms) {
            VEC_PUSH(book->arena, terms, symbol_arguments(symbols, *atom)[0]);
        }
    }
    arena_free(scratch);
    return STATUS_OK;
}

Symbol enforcement_of(Symbols *symbols, Symbol name) {
    const Signature signature = {.name = symbol_string(symbols, slice_of(ENFORCED)), .arity = 1};
    return symbol_function(symbols, signature, &name);
}
