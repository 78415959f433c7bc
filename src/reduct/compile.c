#include "reduct/compile.h"

#include "reduct/scope.h"
#include "syntax/variables.h"

/* What the clauses of one statement have in common. */
typedef struct {
    Compiler *compiler;
    const Statement *statement;
    SymbolVec globals;
    Odometer odometer;
    ClauseVec *clauses;
} Source;

Compiler compiler_new(Arena *arena, const Program *program) {
    return (Compiler){arena, program, constants_new(arena, program), 0};
}

static bool part_is(const Program *program, const Part *part, const char *name, uint32_t arity) {
    return part->parameter_count == arity &&
           slice_equal(symbol_text(program->symbols, part->name), slice_of(name));
}

Phase statement_phase(const Program *program, const Statement *statement) {
    if (part_is(program, statement->part, "base", 0)) {
        return PHASE_BASE;
    }
    if (program->is_incremental && part_is(program, statement->part, "step", 1)) {
        return PHASE_STEP;
    }
    return program->is_incremental && part_is(program, statement->part, "check", 1) ? PHASE_CHECK
                                                                                    : PHASE_NEVER;
}

static Source source_of(Compiler *compiler, const Statement *statement, ClauseVec *clauses) {
    Source source = {.compiler = compiler, .statement = statement, .clauses = clauses};
    statement_global_variables(statement, compiler->arena, &source.globals);
    return source;
}

static Scope open_clause(Source *source, ClauseKind kind) {
    Compiler *compiler = source->compiler;
    const Statement *statement = source->statement;
    Clause *clause = ARENA_NEW(compiler->arena, Clause);
    clause->kind = kind;
    clause->statement = statement;
    clause->phase = statement != NULL ? statement_phase(compiler->program, statement) : PHASE_BASE;
    clause->global_count = source->globals.count;
    clause->step_slot = NO_ID;
    const Scope outer = {.compiler = compiler, .clause = clause};
    Scope scope = scope_nested(&outer, &source->odometer);
    VEC_EACH (const Name, name, &source->globals) {
        scope_new_slot(&scope, *name);
    }
    if (statement != NULL && (clause->phase == PHASE_STEP || clause->phase == PHASE_CHECK)) {
        scope.parameter = statement->part->parameters[0];
        clause->step_slot = scope_new_slot(&scope, scope.parameter);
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
    LabelExpr label = {.term = compile_atom(scope, slot->term), .is_template = slot->is_template};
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
    clause->may_repeat = clause->may_repeat || scope->has_pool;
    clause->body = scope_close(scope);
    VEC_PUSH(arena, source->clauses, clause);
}

static void require_defined(Scope *scope, const Term *term) {
    const Expr *expr = compile_term(scope, term);
    if (expr->kind != EXPR_VARIABLE && (expr->kind != EXPR_SYMBOL || expr->symbol == NO_SYMBOL)) {
        scope_add(scope, (Conjunct){CONJUNCT_DEFINED, .term = expr});
    }
}

static bool is_plain_atom(const Literal *literal) {
    return literal->kind == LITERAL_ATOM && literal->sign == SIGN_NONE;
}

/* Whether another element could derive the same atom from other premises. */
static bool element_has_twin(const Symbols *symbols, Elements elements, const Element *own) {
    const Name name = atom_signature(symbols, own->literal->atom).name;
    for (uint32_t i = 0; own->condition.count > 0 && i < elements.count; i++) {
        const Element *other = &elements.items[i];
        if (other != own && is_plain_atom(other->literal) &&
            atom_signature(symbols, other->literal->atom).name == name) {
            return true;
        }
    }
    return false;
}

/* Compiles an element's atom and condition into the rule's own scope. Among several elements, the
 * atom tells them apart, and with it the local variables that are its arguments. */
static void compile_own_element(Scope *scope, Elements elements, const Element *own) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = scope->compiler->program->symbols;
    ExprVec *distinguishers = &scope->distinguishers;
    const uint32_t before = distinguishers->count;
    const Expr *atom = compile_atom(scope, own->literal->atom);
    if (elements.count > 1) {
        uint32_t kept = before;
        for (uint32_t i = before; i < distinguishers->count; i++) {
            bool is_argument = atom->kind == EXPR_SYMBOL;
            for (uint32_t a = 0; a < atom->argument_count; a++) {
                is_argument = is_argument || atom->arguments[a] == distinguishers->items[i];
            }
            distinguishers->items[kept] = distinguishers->items[i];
            kept += !is_argument;
        }
        distinguishers->count = kept;
        VEC_PUSH(arena, distinguishers, atom);
        scope->clause->may_repeat = true;
    }
    if (element_has_twin(symbols, elements, own)) {
        const Symbol position = symbol_number(symbols, (int32_t)(own - elements.items) + 1);
        VEC_PUSH(arena, distinguishers, expr_symbol(arena, position));
    }
    compile_literals(scope, own->condition);
    set_head(scope, atom);
}

static void compile_choice(Source *source, const Aggregate *aggregate, const Element *own) {
    Scope scope = open_clause(source, CLAUSE_CHOICE);
    compile_literals(&scope, source->statement->body);
    for (uint32_t i = 0; i < aggregate->bounds.count; i++) {
        require_defined(&scope, aggregate->bounds.items[i].term);
    }
    compile_own_element(&scope, aggregate->elements, own);
    for (uint32_t i = 0; i < own->tuple.count; i++) {
        require_defined(&scope, own->tuple.items[i]);
    }
    close_clause(source, &scope);
}

/* `a(1..2) ; b` is `a(1) ; b` and `a(2) ; b`, so the pools and intervals of an element without a
 * condition belong to the rule. */
static void compile_plain_disjunct(Scope *scope, const Literal *literal) {
    Arena *arena = scope->compiler->arena;
    ConjunctVec *conjuncts = &scope->conjunction->conjuncts;
    const uint32_t first_slot = scope->conjunction->slots.count;
    const uint32_t first = conjuncts->count;
    compile_literal(scope, literal);

    Scope condition = scope_nested(scope, NULL);
    Scope consequent = scope_nested(scope, NULL);
    for (uint32_t i = first_slot; i < scope->conjunction->slots.count; i++) {
        scope_mention(&consequent, scope->conjunction->slots.items[i]);
    }
    for (uint32_t i = first; i < conjuncts->count; i++) {
        Conjunct *conjunct = &conjuncts->items[i];
        if (conjunct->source == literal) {
            scope_add(&consequent, *conjunct);
            const Expr *term = conjunct->term != NULL ? conjunct->term : expr_wildcard();
            *conjunct = (Conjunct){CONJUNCT_DEFINED, .term = term};
        }
    }
    Member member = {.condition = scope_close(&condition)};
    VEC_PUSH(arena, &member.consequents, scope_close(&consequent));
    VEC_PUSH(arena, &scope->clause->disjuncts, member);
}

static void compile_disjunction(Source *source, Elements elements, const Element *own) {
    Scope scope = open_clause(source, CLAUSE_DISJUNCTION);
    compile_literals(&scope, source->statement->body);
    for (uint32_t i = 0; i < elements.count; i++) {
        const Element *element = &elements.items[i];
        if (element->condition.count > 0) {
            compile_conditional(&scope, element, &scope.clause->disjuncts);
        } else if (element != own) {
            compile_plain_disjunct(&scope, element->literal);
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
        if (!is_plain_atom(elements.items[i].literal)) {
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
        compile_literals(&scope, statement->body);
        close_clause(source, &scope);
    } while (odometer_advance(&source->odometer));
}

void compile_derivations(Compiler *compiler, const Statement *statement, ClauseVec *clauses) {
    const Head *head = &statement->head;
    if (head->kind == HEAD_NONE || (head->kind == HEAD_LITERAL && !is_plain_atom(head->literal))) {
        return;
    }
    Source source = source_of(compiler, statement, clauses);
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
        compile_literals(&scope, statement->body);
        close_clause(&source, &scope);
    } while (odometer_advance(&source.odometer));
}

void compile_query(Compiler *compiler, const Term *atom, Literals body, const LabelSlot *label,
                   ClauseVec *clauses) {
    const Literal head = {.kind = LITERAL_ATOM, .atom = atom};
    const Statement rule = {.head = {HEAD_LITERAL, .literal = &head}, .body = body};
    Source source = source_of(compiler, &rule, clauses);
    source.statement = NULL;
    do {
        Scope scope = open_clause(&source, CLAUSE_QUERY);
        Clause *clause = scope.clause;
        clause->head = compile_atom(&scope, atom);
        clause->head_slot = scope_new_slot(&scope, NO_SYMBOL);
        scope_add(&scope, (Conjunct){CONJUNCT_ATOM, .slot = clause->head_slot, clause->head});
        compile_literals(&scope, body);
        if (label != NULL) {
            compile_label(&scope, label);
        }
        close_clause(&source, &scope);
    } while (odometer_advance(&source.odometer));
}
