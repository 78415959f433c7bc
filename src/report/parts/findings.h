/* Redundancy findings, in a document and as JSON. */
#ifndef REPORT_PARTS_FINDINGS_H
#define REPORT_PARTS_FINDINGS_H

#include "redundancy/finding.h"
#include "report/document.h"
#include "report/notation/json.h"

#define FINDINGS_SCOPE "in this model, under these labels"

/* "redundant premise" */
const char *finding_kind_words(FindingKind kind);

/* "redundant premise in 3 of 40 instances" */
const char *finding_title(Arena *arena, const Finding *finding);

/* "p adds nothing to r" */
const char *finding_summary(Arena *arena, const Program *program, const Finding *finding);

/* The same, to follow the title: it may be of one instance among many. */
const char *finding_example(Arena *arena, const Program *program, const Finding *finding);

/* `a * a·b = a·b`, or with `I(p)` for the value of `p`; NULL if it has no equation. */
const char *finding_because(Arena *arena, const Program *program, const Finding *finding);

/* What budgets left open, one sentence each; none if the findings are complete. */
StringVec undecided_words(Arena *arena, const Program *program, const Findings *findings);

/* A heading that counts the findings, and ends with `scope`, such as FINDINGS_SCOPE. */
void document_add_findings_heading(Document *document, uint32_t count, const char *scope);

/* To the last block, a list: as a compiler shows a warning, with the equation below it. */
void document_add_finding(Document *document, const Program *program, const Finding *finding,
                          uint32_t number);

/* The member `findings`, and `undecided` if anything is. */
void json_put_findings(Json *json, const Program *program, const Findings *findings);

#endif
