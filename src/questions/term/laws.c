#include "questions/term/laws.h"

static const struct {
    const char *name, *statement;
} LAWS[LAW_COUNT] = {
    [LAW_SUM_IDENTITY] = {"identity for +", "t + 0 = t"},
    [LAW_PRODUCT_IDENTITY] = {"identity for *", "t * 1 = t"},
    [LAW_APPLICATION_IDENTITY] = {"identity for ·", "1·t = t·1 = t"},
    [LAW_SUM_ANNIHILATOR] = {"annihilator for +", "1 + t = 1"},
    [LAW_PRODUCT_ANNIHILATOR] = {"annihilator for *", "0 * t = 0"},
    [LAW_APPLICATION_ANNIHILATOR] = {"annihilator for ·", "0·t = t·0 = 0"},
    [LAW_SUM_IDEMPOTENCE] = {"idempotence for +", "t + t = t"},
    [LAW_PRODUCT_IDEMPOTENCE] = {"idempotence for *", "t * t = t"},
    [LAW_SUM_ABSORPTION] = {"absorption for +", "t + t * u = t"},
    [LAW_PRODUCT_ABSORPTION] = {"absorption for *", "t * (t + u) = t"},
    [LAW_APPLICATION_ABSORPTION] = {"absorption for ·",
                                    "t + u·t·w = t and t * u·t·w = u·t·w, where u or w may be 1"},
    [LAW_SUBSUMPTION] = {"chain subsumption",
                         "y + x = y and y * x = x, where y is a subsequence of x"},
    [LAW_DISTRIBUTIVITY] = {"distributivity", "t * (u + w) = t * u + t * w"},
    [LAW_ADDITION_DISTRIBUTIVITY] = {"addition distributivity",
                                     "t·(u + w) = t·u + t·w and (t + u)·w = t·w + u·w"},
    [LAW_PRODUCT_DISTRIBUTIVITY] = {"product distributivity",
                                    "c·(d * e) = c·d * c·e and (c * d)·e = c·e * d·e, for causes"},
    [LAW_COMMUTATIVITY] = {"commutativity", "t + u = u + t and t * u = u * t"},
};

const char *law_name(Law law) {
    return LAWS[law].name;
}

const char *law_statement(Law law) {
    return LAWS[law].statement;
}
