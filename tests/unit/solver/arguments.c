#include "solver/arguments.h"
#include "tests/support/test.h"

TEST(arguments_that_only_steer_the_search_pass) {
    static const char *const HARMLESS[] = {
        "--heuristic=Domain", "-t4",       "--seed=3",
        "--opt-strategy=usc", "-Wnone",    "--enum-mode=record",
        "--project",          "--stats=2", "--configuration=crafty",
        "--opt-mode=ignore"};
    for (size_t i = 0; i < COUNT_OF(HARMLESS); i++) {
        CU_ASSERT_EQUAL(clingo_argument_check(t->diagnostics, HARMLESS[i]), STATUS_OK);
    }
    EXPECT_STRING(text_string(&t->messages), "");
}

TEST(arguments_that_could_mislead_are_refused_in_every_spelling) {
    static const char *const HARMFUL[] = {"--enum-mode=brave",
                                          "--enum=cautious",
                                          "-ebrave",
                                          "-e",
                                          "--outf=2",
                                          "--out-ifs=,",
                                          "-q",
                                          "--qui=2",
                                          "-V0",
                                          "--text",
                                          "other.lp",
                                          "--fi=other.lp",
                                          "-fx.lp",
                                          "-",
                                          "--",
                                          "3",
                                          "--supp",
                                          "--no-ufs",
                                          "--pre",
                                          "--opt-mode=enum",
                                          "--opt-mode=opt,3",
                                          "--mode=gringo",
                                          "-n0",
                                          "--const=a=1",
                                          "--config=my.conf"};
    for (size_t i = 0; i < COUNT_OF(HARMFUL); i++) {
        CU_ASSERT_EQUAL(clingo_argument_check(t->diagnostics, HARMFUL[i]), STATUS_BAD_INPUT);
        EXPECT_CONTAINS(text_string(&t->messages), string_format(t->arena, "'%s'", HARMFUL[i]));
    }
}
