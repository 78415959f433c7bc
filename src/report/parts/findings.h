/* Redundancy findings, as text and as JSON. */
#ifndef REPORT_PARTS_FINDINGS_H
#define REPORT_PARTS_FINDINGS_H

#include "analysis/findings/finding.h"
#include "report/notation/json.h"
#include "report/style.h"

#define FINDINGS_SCOPE "in this model, under these labels"

/* "redundant premise" */
const char *finding_kind_words(FindingKind kind);

/* "in all 40 instances" or "in 3 of 40 instances"; NULL if there is just the one. */
const char *finding_instances_words(Arena *arena, const Finding *finding);

/* "redundant premise in 3 of 40 instances" */
const char *finding_title(Arena *arena, const Finding *finding);

/* What stands between the title and the summary, which may be of one instance among many. */
static inline const char *finding_summary_lead(const Finding *finding) {
    return finding->instances > 1 ? "; for example, " : ": ";
}

/* As a compiler shows a warning, with the equation below it. */
void finding_write_text(Text *out, const Program *program, const Finding *finding,
                        const Style *style);

/* A line that counts the findings, and ends with `scope`, such as FINDINGS_SCOPE. */
void findings_write_heading(Text *out, uint32_t count, const char *scope, const Style *style);

/* That heading; the first `most` findings, or all for 0; and what is undecided. */
void findings_write_text(Text *out, const Program *program, const Findings *findings,
                         const char *scope, uint32_t most, const Style *style);

/* The member `findings`, and `undecided` if anything is. */
void json_put_findings(Json *json, const Program *program, const Findings *findings);

#endif
