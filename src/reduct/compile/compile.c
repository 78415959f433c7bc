#include "reduct/compile/compile.h"

#include "reduct/compile/lone_choice.h"
#include "reduct/compile/overflow.h"
#include "reduct/compile/scope.h"
#include "syntax/variables.h"

/* What the clauses of one statement have in common. */
typedef struct {
    Compiler *compiler;
    const Statement *statement;
    Literals body;
    SymbolVec globals;
    Odometer odometer;
    ClauseVec *clauses;
} Source;

Compiler compiler_new(Arena *arena, const Program *program) {
    return (Compiler){.arena = arena, .program = program, .constants = program_constants(program)};
}

static bool part_is(const Program *program, const Part *part, const char *name, uint32_t arity) {
    return part->parameter_count == arity &&
           slice_equal(symbol_text(program->symbols, part->name), slice_of(name));
}

static Phase part_phase(const Program *program, const Part *part) {
    if (program_has_parts(program)) {
        const SymbolVec instances = host_instances(&program->host, part_signature(part));
        return instances.count == 0                                       ? PHASE_NEVER
               : table_get(&program->host.stages, instances.items[0]) > 0 ? PHASE_STAGED
                                                                          : PHASE_BASE;
    }
    if (part_is(program, part, "base", 0)) {
        return PHASE_BASE;
    }
    if (program->is_incremental && part_is(program, part, "step", 1)) {
        return PHASE_STEP;
    }
    return program->is_incremental && part_is(program, part, "check", 1) ? PHASE_CHECK
                                                                         : PHASE_NEVER;
}

Phase statement_phase(const Program *program, const Statement *statement) {
    return part_phase(program, statement->part);
}

static Source source_of(Compiler *compiler, const Statement *statement, ClauseVec *clauses) {
    Source source = {
        .compiler = compiler, .statement = statement, .body = statement->body, .clauses = clauses};
    statement_global_variables(statement, compiler->arena, &source.globals);
    return source;
}

static void add_parameters(Scope *scope, const Part *part) {
    Clause *clause = scope->clause;
    clause->parameter_count = part->parameter_count;
    clause->step_slot = part->parameter_count > 0 ? clause->slot_names.count : NO_ID;
    for (uint32_t i = 0; i < part->parameter_count; i++) {
        scope_new_slot(scope, part->parameters[i]);
    }
}

static Scope open_clause(Source *source, ClauseKind kind) {
    Compiler *compiler = source->compiler;
    const Statement *statement = source->statement;
    Clause *clause = ARENA_MAKE(
        compiler->arena, Clause, .kind = kind, .statement = statement,
        .phase = statement != NULL ? statement_phase(compiler->program, statement) : PHASE_BASE,
        .global_count = source->globals.count, .step_slot = NO_ID);
    const Scope outer = {.compiler = compiler, .clause = clause};
    Scope scope = scope_nested(&outer, &source->odometer);
    VEC_EACH (const Name, name, &source->globals) {
        scope_new_slot(&scope, *name);
    }
    if (statement != NULL && clause->phase > PHASE_BASE) {
        add_parameters(&scope, statement->part);
    }
    for (Slot slot = 0; slot < clause->slot_names.count; slot++) {
        VEC_PUSH(compiler->arena, &clause->instance_slots, slot);
        VEC_PUSH(compiler->arena, &clause->name_arguments, expr_variable(compiler->arena, slot));
    }
    return scope;
}

static void set_head(Scope *scope, const Expr *head) {
    scope->clause->head = head;
    scope->clause->head_slot = scope_new_slot(scope, NO_SYMBOL);
    scope_add(scope, (Conjunct){CONJUNCT_HEAD, .slot = scope->clause->head_slot, .term = head});
}

static void compile_label(Scope *scope, const LabelSlot *slot) {
    Arena *arena = scope->compiler->arena;
    LabelExpr label = {.term = compile_atom(scope, slot->term), .holes = slot->holes};
    for (uint32_t i = 0; i < slot->fillers.count; i++) {
        VEC_PUSH(arena, &label.fillers, compile_term(scope, slot->fillers.items[i]));
    }
    VEC_PUSH(arena, &scope->clause->labels, label);
}

static void close_clause(Source *source, Scope *scope) {
    Arena *arena = source->compiler->arena;
    Clause *clause = scope->clause;
    const WrittenLabel *label = source->statement != NULL ? source->statement->label : NULL;
    for (uint32_t i = 0; label != NULL && i < label->slot_count; i++) {
        compile_label(scope, &label->slots[i]);
    }
    VEC_APPEND(arena, &clause->instance_slots, scope->own_slots.items, scope->own_slots.count);
    VEC_APPEND(arena, &clause->name_arguments, scope->distinguishers.items,
               scope->distinguishers.count);
    clause->may_repeat = scope->has_pool;
    clause->body = scope_close(scope);
    if (clause->kind != CLAUSE_QUERY) {
        overflow_settle(clause);
    }
    VEC_PUSH(arena, source->clauses, clause);
}

static void require_defined(Scope *scope, const Term *term) {
    const Expr *expr = compile_term(scope, term);
    if (expr->kind != EXPR_VARIABLE && (expr->kind != EXPR_SYMBOL || expr->symbol == NO_SYMBOL)) {
        scope_add(scope, (Conjunct){CONJUNCT_DEFINED, .term = expr});
    }
}

/* Whether another element could derive the same atom from other premises. */
static bool element_has_twin(const Symbols *symbols, Elements elements, const Element *own) {
    const Name name = atom_signature(symbols, own->literal->atom).name;
    for (uint32_t i = 0; own->condition.count > 0 && i < elements.count; i++) {
        const Element *other = &elements.items[i];
        if (other != own && literal_is_positive_atom(other->literal) &&
            atom_signature(symbols, other->literal->atom).name == name) {
            return true;
        }
    }
    return false;
}

/* Compiles an element's atom and condition into the rule's own scope. */
static void compile_own_element(Scope *scope, Elements elements, const Element *own) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = scope->compiler->program->symbols;
    const Expr *atom = elements.count > 1 ? compile_alternative_atom(scope, own->literal->atom)
                                          : compile_atom(scope, own->literal->atom);
    if (element_has_twin(symbols, elements, own)) {
        const Symbol position = symbol_number(symbols, (int32_t)(own - elements.items) + 1);
        VEC_PUSH(arena, &scope->distinguishers, expr_symbol(arena, position));
    }
    compile_literals(scope, own->condition);
    set_head(scope, atom);
}

static void compile_choice(Source *source, const Aggregate *aggregate, const Element *own) {
    Scope scope = open_clause(source, CLAUSE_CHOICE);
    compile_literals(&scope, source->body);
    for (uint32_t i = 0; i < aggregate->bounds.count; i++) {
        require_defined(&scope, aggregate->bounds.items[i].term);
    }
    compile_own_element(&scope, aggregate->elements, own);
    for (uint32_t i = 0; i < own->tuple.count; i++) {
        require_defined(&scope, own->tuple.items[i]);
    }
    close_clause(source, &scope);
}

/* The same matches as `conjunction`, but whether or not its literal holds. */
static Conjunction *expansion_of(Arena *arena, const Conjunction *conjunction) {
    Conjunction *expansion = ARENA_MAKE(arena, Conjunction, .slots = conjunction->slots);
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        if (conjunct->source == NULL) {
            VEC_PUSH(arena, &expansion->conjuncts, *conjunct);
            continue;
        }
        const Expr *const terms[] = {conjunct->term, conjunct->other};
        for (size_t i = 0; i < COUNT_OF(terms) && terms[i] != NULL; i++) {
            VEC_PUSH(arena, &expansion->conjuncts, (Conjunct){CONJUNCT_DEFINED, .term = terms[i]});
        }
    }
    return expansion;
}

/* `a(1..2) ; b` is `a(1) ; b` and `a(2) ; b`, so the pools and intervals of an element without a
 * condition belong to the rule. */
static void compile_plain_disjunct(Scope *scope, const Literal *literal) {
    Arena *arena = scope->compiler->arena;
    Conjunction *body = scope->conjunction;
    Conjunction *whole = scope->conjunction = ARENA_NEW(arena, Conjunction);
    compile_literal(scope, literal);
    scope->conjunction = body;
    const Conjunction *expansion = expansion_of(arena, whole);
    VEC_APPEND(arena, &body->conjuncts, expansion->conjuncts.items, expansion->conjuncts.count);
    VEC_APPEND(arena, &body->slots, whole->slots.items, whole->slots.count);

    whole->slots.count = ids_sort_unique(whole->slots.items, whole->slots.count);
    Member member = {.condition = ARENA_NEW(arena, Conjunction)};
    VEC_PUSH(arena, &member.consequents, whole);
    VEC_PUSH(arena, &scope->clause->disjuncts, member);
}

static void compile_disjunction(Source *source, Elements elements, const Element *own) {
    Arena *arena = source->compiler->arena;
    Scope scope = open_clause(source, CLAUSE_DISJUNCTION);
    compile_literals(&scope, source->body);
    for (uint32_t i = 0; i < elements.count; i++) {
        const Element *element = &elements.items[i];
        if (element->condition.count > 0) {
            compile_conditional(&scope, element, &scope.clause->disjuncts);
        } else if (element != own) {
            compile_plain_disjunct(&scope, element->literal);
        }
    }
    VEC_EACH (Member, member, &scope.clause->disjuncts) {
        VEC_EACH (Conjunction *const, consequent, &member->consequents) {
            VEC_PUSH(arena, &member->expansions, expansion_of(arena, *consequent));
        }
    }
    compile_own_element(&scope, elements, own);
    close_clause(source, &scope);
}

static void compile_elements(Source *source) {
    const Head *head = &source->statement->head;
    const bool is_choice = head->kind == HEAD_AGGREGATE;
    const Elements elements = is_choice ? head->aggregate->elements : head->disjunction;
    for (uint32_t i = 0; i < elements.count; i++) {
        if (!literal_is_positive_atom(elements.items[i].literal)) {
            continue;
        }
        do {
            if (is_choice) {
                compile_choice(source, head->aggregate, &elements.items[i]);
            } else {
                compile_disjunction(source, elements, &elements.items[i]);
            }
        } while (odometer_advance(&source->odometer));
    }
}

static void compile_single_head(Source *source) {
    const Statement *statement = source->statement;
    const ClauseKind of_rule = statement_is_fact(statement) ? CLAUSE_FACT : CLAUSE_RULE;
    do {
        Scope scope =
            open_clause(source, statement->kind == STATEMENT_RULE ? of_rule : CLAUSE_EXTERNAL);
        set_head(&scope, compile_atom(&scope, statement->head.literal->atom));
        compile_literals(&scope, source->body);
        close_clause(source, &scope);
    } while (odometer_advance(&source->odometer));
}

static const double MOST_COMBINATIONS = 100000;

/* How many atoms it may match; 0 unless it is a positive atom with `_` that binds nothing. */
static uint32_t fan_out(const Compiler *compiler, const Literal *literal) {
    enum {
        BINDING =
            1U << TERM_VARIABLE | 1U << TERM_INTERVAL | 1U << TERM_POOL | 1U << TERM_ARGUMENT_POOL
    };
    if (!literal_is_positive_atom(literal) ||
        term_find(literal->atom, 1U << TERM_ANONYMOUS) == NULL ||
        term_find(literal->atom, BINDING) != NULL) {
        return 0;
    }
    const Extension *extension =
        atoms_extension(compiler->atoms, atom_signature(compiler->program->symbols, literal->atom));
    return extension != NULL ? extension->atoms.count : 0;
}

/* Each match of `_` is an instance of its own, so `p :- a(_), b(_), c(_).` has the product of three
 * sizes, where clingo only asks whether there is a match. When that product is huge, each such
 * literal is read as `1 <= { a(_) }`. It has the same alternatives, but they are not multiplied
 * out; the one difference is that a generated label no longer names them. */
static Literals projected_body(const Compiler *compiler, Literals body) {
    double combinations = 1;
    uint32_t factors = 0;
    for (uint32_t i = 0; compiler->atoms != NULL && i < body.count; i++) {
        const uint32_t matches = fan_out(compiler, &body.items[i]);
        combinations *= matches > 1 ? matches : 1;
        factors += matches > 1;
    }
    if (factors < 2 || combinations <= MOST_COMBINATIONS) {
        return body;
    }
    Literal *literals = ARENA_COPY(compiler->arena, body.items, body.count);
    for (uint32_t i = 0; i < body.count; i++) {
        if (fan_out(compiler, &body.items[i]) > 1) {
            literals[i] =
                literal_at_least_once(compiler->arena, compiler->program->symbols, &body.items[i]);
        }
    }
    return (Literals){literals, body.count};
}

void compile_derivations(Compiler *compiler, const Statement *statement, ClauseVec *clauses) {
    const Head *head = &statement->head;
    if (head->kind == HEAD_NONE ||
        (head->kind == HEAD_LITERAL && !literal_is_positive_atom(head->literal))) {
        return;
    }
    Source source = source_of(compiler, statement, clauses);
    source.body = projected_body(compiler, statement_as_grounded(compiler, statement)->body);
    if (head->kind == HEAD_LITERAL) {
        compile_single_head(&source);
    } else {
        compile_elements(&source);
    }
}

void compile_body(Compiler *compiler, const Statement *statement, ClauseVec *clauses) {
    Source source = source_of(compiler, statement, clauses);
    do {
        Scope scope = open_clause(&source, CLAUSE_BODY);
        compile_literals(&scope, source.body);
        close_clause(&source, &scope);
    } while (odometer_advance(&source.odometer));
}

/* An annotation that mentions its part's parameter holds at each step of that part. */
static void range_over_steps(Scope *scope, const Part *part, Time horizon) {
    Arena *arena = scope->compiler->arena;
    const Program *program = scope->compiler->program;
    const IdVec *mentions = &scope->conjunction->slots;
    const Slot step = scope->clause->step_slot;
    uint32_t count = 0;
    VEC_EACH (const Slot, slot, mentions) {
        count += *slot == step;
    }
    if (count > 1) { /* one mention is that of add_parameters */
        const Symbol first =
            symbol_number(program->symbols, part_phase(program, part) == PHASE_STEP);
        const Symbol last = symbol_number(program->symbols, (int32_t)horizon);
        scope_add(scope, (Conjunct){CONJUNCT_INTERVAL, .slot = step, expr_symbol(arena, first),
                                    expr_symbol(arena, last)});
    }
}

void compile_query(Compiler *compiler, const Annotation *query, Time horizon, ClauseVec *clauses) {
    const Literal head = {.kind = LITERAL_ATOM, .atom = query->atom};
    const Statement rule = {.head = {HEAD_LITERAL, .literal = &head}, .body = query->body};
    const bool has_steps =
        query->part != NULL && part_phase(compiler->program, query->part) > PHASE_BASE;
    Source source = source_of(compiler, &rule, clauses);
    source.statement = NULL;
    do {
        Scope scope = open_clause(&source, CLAUSE_QUERY);
        Clause *clause = scope.clause;
        if (has_steps) {
            add_parameters(&scope, query->part);
        }
        clause->head = compile_atom(&scope, query->atom);
        clause->head_slot = scope_new_slot(&scope, NO_SYMBOL);
        const ConjunctKind match =
            query->kind == ANNOTATION_ABSENCE ? CONJUNCT_HEAD : CONJUNCT_ATOM;
        scope_add(&scope, (Conjunct){match, .slot = clause->head_slot, clause->head});
        compile_literals(&scope, source.body);
        if (query->kind == ANNOTATION_TRACE || query->kind == ANNOTATION_ABSENCE) {
            compile_label(&scope, &query->label);
        }
        if (has_steps && compiler->program->is_incremental) {
            range_over_steps(&scope, query->part, horizon);
        }
        close_clause(&source, &scope);
    } while (odometer_advance(&source.odometer));
}
