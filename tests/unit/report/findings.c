#include "report/parts/findings.h"

#include "tests/support/answers.h"

/* One finding on the first premise of the second rule. */
static const Program *load(Test *t, Findings *findings, uint32_t instances, uint32_t total) {
    const ProgramInput input = {"f.lp", "q(1..40).\nr(X) :- p, q(X).\n"};
    const Program *program = NULL;
    if (program_load(t->arena, t->symbols, t->diagnostics,
                     &(ProgramRequest){.inputs = &input, .input_count = 1},
                     &program) != STATUS_OK) {
        return NULL;
    }
    const Statement *rule = &program->statements.items[1];
    const Finding finding = {.kind = FINDING_REDUNDANT_PREMISE,
                             .statement = rule,
                             .span = rule->body.items[0].span,
                             .premise = symbol_constant(t->symbols, "p"),
                             .instances = instances,
                             .instance_total = total,
                             .atom = symbol_constant(t->symbols, "r"),
                             .equation.values = "a * a·b\033 = a·b"};
    VEC_PUSH(t->arena, &findings->list, finding);
    return program;
}

static const char *text_of(Test *t, const Program *program, const Finding *finding) {
    static const Style PLAIN = {0};
    Document *document = document_new(t->arena, &PLAIN, MEDIUM_WORDS);
    document_add_findings_heading(document, 1, FINDINGS_SCOPE);
    document_add(document, BLOCK_LIST);
    document_add_finding(document, program, finding, 1);
    return test_document_text(t, document);
}

TEST(a_finding_has_its_line_its_reason_and_its_scope) {
    Findings findings = {0};
    const Program *program = load(t, &findings, 3, 40);
    REQUIRE(program != NULL);
    EXPECT_STRING(text_of(t, program, findings.list.items),
                  "1 redundancy finding in this model, under these labels:\n\n"
                  "f.lp:2:9: redundant premise in 3 of 40 instances; for example, "
                  "p adds nothing to r\n"
                  "    r(X) :- p, q(X).\n"
                  "            ^\n"
                  "    because a * a·b\xEF\xBF\xBD = a·b\n");
}

TEST(instances_are_counted_only_if_there_are_several) {
    Findings findings = {0};
    load(t, &findings, 40, 40);
    const Program *program = load(t, &findings, 1, 1);
    REQUIRE(program != NULL);
    EXPECT_CONTAINS(text_of(t, program, &findings.list.items[0]), "in all 40 instances");
    EXPECT_CONTAINS(text_of(t, program, &findings.list.items[1]), "redundant premise: p adds");
}

TEST(json_has_only_the_fields_that_apply) {
    Findings findings = {0};
    const Program *program = load(t, &findings, 3, 40);
    REQUIRE(program != NULL);
    Text out = text_new(t->arena);
    Json json = json_begin_document(&out);
    json_put_findings(&json, program, &findings);
    EXPECT_CONTAINS(text_string(&out),
                    "{\"kind\": \"redundant_premise\", \"file\": \"f.lp\", \"line\": 2, "
                    "\"column\": 9, \"atom\": \"r\", \"premise\": \"p\", "
                    "\"instances\": 3, \"examined\": 40, ");
}
