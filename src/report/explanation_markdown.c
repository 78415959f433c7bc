/* A derivation is a numbered list in which each line cites the lines of its premises. The numbers
 * run through the whole report, so that a later cause can cite what an earlier one derived. */
#include "report/explanation.h"

#include "analysis/phrases.h"
#include "base/symbol_write.h"
#include "report/fold/outline.h"
#include "report/notation/markup.h"
#include "report/parts/findings.h"
#include "report/parts/value_words.h"

enum { LONGEST_TERM = 400, MOST_ASIDES = 20 };

typedef struct {
    Text *out;
    Arena *arena;
    const Proofs *proofs;
    const Style *style;
    Outliner *outliner;
    Table step_lines; /* from each step that is listed, to its number */
    uint32_t line_count;
    bool has_many_atoms, skipped;
} Report;

static void write_symbol(const Report *report, Arena *scratch, Symbol symbol) {
    markdown_code(report->out, symbol_spelling(scratch, report->proofs->program->symbols, symbol));
}

static void write_place(Text *out, Arena *scratch, const char *file, uint32_t line) {
    text_put(out, " (");
    markdown_prose(out, place_words(scratch, file, line));
    text_put(out, ")");
}

static const char *separator(uint32_t index, uint32_t count, const char *lead) {
    return index == 0 ? lead : list_separator(index, count);
}

static void write_asides(Text *out, Arena *scratch, const char *lead, const char *prefix,
                         const StringVec *asides) {
    for (uint32_t i = 0; i < asides->count; i++) {
        if (i == MOST_ASIDES) {
            text_format(out, " and %u more", asides->count - i);
            return;
        }
        text_put(out, separator(i, asides->count, lead));
        markdown_code(out, string_format(scratch, "%s%s", prefix, asides->items[i]));
    }
}

static void write_citations(Text *out, const OutlineNode *node, const uint32_t *lines) {
    for (uint32_t i = 0; i < node->premises.count; i++) {
        text_format(out, "%s(%u)", separator(i, node->premises.count, " from "),
                    lines[node->premises.items[i]]);
    }
}

static void write_step(const Report *report, Arena *scratch, const OutlineNode *node,
                       const uint32_t *lines) {
    static const char *const VERBS[] = {[STEP_FACT] = " is a fact",
                                        [STEP_RULE] = " follows",
                                        [STEP_CHOICE] = " is chosen",
                                        [STEP_DISJUNCTION] = " is chosen",
                                        [STEP_EXTERNAL] = " is external"};
    Text *out = report->out;
    const Step *step = &report->proofs->steps.items[node->step];
    const StepText text = step_text(report->proofs, node->step, scratch);
    const char *sentence = sentence_words(scratch, report->proofs, node->step);
    const char *label = label_words(scratch, report->proofs, node->step);
    if (sentence != NULL) {
        text_put(out, "“");
        markdown_prose(out, sentence);
        text_put(out, "”: ");
    }
    write_symbol(report, scratch, step->atom);
    text_put(out, VERBS[step->kind]);
    write_citations(out, node, lines);
    if (step->kind != STEP_FACT && step->kind != STEP_EXTERNAL) {
        text_put(out, " by ");
        markdown_code(out, text.source);
    }
    write_place(out, scratch, text.file, text.line);
    if (sentence == NULL && label != NULL) {
        text_put(out, ", labelled ");
        markdown_code(out, label);
    }
    const StringVec muted = muted_words(scratch, report->proofs, &text);
    write_asides(out, scratch, ", assuming ", "not ", &text.absent);
    write_asides(out, scratch, ", given ", "", &text.conditions);
    write_asides(out, scratch, ", muting ", "", &muted);
    text_put(out, step->approximate ? ". *This step is approximate.*\n" : ".\n");
}

static void write_fold(Text *out, const OutlineNode *fold, const uint32_t *lines) {
    text_put(out, fold->kind == OUTLINE_HIDDEN ? "*Hidden:* " : "*Folded:* ");
    markdown_code(out, fold->summary);
    write_citations(out, fold, lines);
    text_put(out, ".\n");
}

static void write_derivation(Report *report, Arena *scratch, StepId root) {
    const Outline outline =
        outliner_next(report->outliner, scratch, &root, 1, style_most_nodes(report->style));
    uint32_t *lines = ARENA_ARRAY(scratch, uint32_t, outline.nodes.count);
    for (uint32_t i = 0; i < outline.nodes.count; i++) {
        const OutlineNode *node = &outline.nodes.items[i];
        if (node->repeated) {
            lines[i] = table_get(&report->step_lines, node->step);
            continue;
        }
        lines[i] = ++report->line_count;
        text_format(report->out, "%u. ", lines[i]);
        if (node->kind == OUTLINE_STEP) {
            table_put(report->arena, &report->step_lines, node->step, lines[i]);
            write_step(report, scratch, node, lines);
        } else {
            write_fold(report->out, node, lines);
        }
    }
    if (outline.nodes.items[outline.roots.items[0]].repeated) {
        text_format(report->out, "Derived above, in (%u).\n", lines[outline.roots.items[0]]);
    }
    report->skipped |= outline.skipped_steps > 0;
}

static void write_cause(Report *report, const AtomCauses *atom, uint32_t index) {
    Text *out = report->out;
    Arena *scratch = arena_new(report->arena);
    const ProvedCause *cause = &atom->causes[index];
    const CauseWords words =
        cause_words(scratch, report->proofs->causes, cause->cause, LONGEST_TERM);
    text_put(out, "\n## ");
    if (report->has_many_atoms) {
        write_symbol(report, scratch, atom->atom);
        text_put(out, ": ");
    }
    text_format(out, "%s\n\n", cause_heading(scratch, atom, index));
    markdown_code(out, words.term != NULL ? words.term : "…");
    if (words.remark != NULL) {
        text_format(out, " (%s)", words.remark);
    }
    text_put(out, cause->minimal ? "\n\n" : " (" UNDECIDED_MINIMALITY ")\n\n");
    write_derivation(report, scratch, cause->proof);
    arena_free(scratch);
}

static void write_value(const Report *report, const AtomCauses *atom) {
    Text *out = report->out;
    Arena *scratch = arena_new(report->arena);
    const char *name = symbol_spelling(scratch, report->proofs->program->symbols, atom->atom);
    const char *value = value_words(scratch, report->proofs->causes, atom, LONGEST_TERM);
    const char *partial = partial_words(scratch, atom);
    text_put_char(out, '\n');
    markdown_code(out, value != NULL ? string_format(scratch, "%s = %s", name, value) : name);
    text_put(out, value != NULL ? "\n" : " holds; its value is too long for a line.\n");
    if (partial != NULL) {
        text_format(out, "\n%s\n", partial);
    }
    arena_free(scratch);
}

static void write_finding(const Report *report, const Finding *finding) {
    Text *out = report->out;
    const Sources *sources = report->proofs->program->sources;
    const Location location = sources_locate(sources, finding->span);
    text_format(out, "- **%s**", finding_title(report->arena, finding));
    if (location.file != NULL) {
        Text source = text_new(report->arena);
        sources_write_compact(&source, sources,
                              finding->statement != NULL ? finding->statement->span
                                                         : finding->span);
        text_put(out, ", at ");
        markdown_code(out, text_string(&source));
        write_place(out, report->arena, location.file, location.line);
    }
    text_put(out, finding_summary_lead(finding));
    markdown_prose(out, finding->summary);
    if (finding->because != NULL) {
        text_put(out, ", because ");
        markdown_code(out, finding->because);
    }
    text_put(out, ".\n");
}

static void write_remarks(Text *out, const char *lead, const StringVec *sentences) {
    VEC_EACH (const char *const, sentence, sentences) {
        text_format(out, "\n**%s:** ", lead);
        markdown_prose(out, *sentence);
        text_put_char(out, '\n');
    }
}

static void write_findings(const Report *report, const Findings *findings) {
    if (findings->list.count > 0 || findings->undecided.count > 0) {
        text_put(report->out, "\n## Redundancy\n");
    }
    if (findings->list.count > 0) {
        text_put(report->out, "\nThese findings hold " FINDINGS_SCOPE ".\n\n");
    }
    VEC_EACH (const Finding, finding, &findings->list) {
        write_finding(report, finding);
    }
    write_remarks(report->out, "Undecided", &findings->undecided);
}

static void write_model(const Report *report, const Model *model) {
    const Symbol *atoms = model_in_order(report->arena, report->proofs->program->symbols, model);
    text_put(report->out, model->atoms.count > 0 ? "\n## Model\n\n" : "");
    for (uint32_t i = 0; i < model->atoms.count; i++) {
        write_symbol(report, report->arena, atoms[i]);
        text_put_char(report->out, '\n');
    }
}

void explanation_write_markdown(Text *out, const Explanation *explanation, const Style *style,
                                const char *figure_url) {
    Report report = {
        .out = out, .arena = arena_new(out->arena), .proofs = explanation->proofs, .style = style};
    report.has_many_atoms = explanation->atoms.count > 1;
    report.outliner = outliner_new(report.arena, report.proofs, style);
    text_put(out, "# ");
    markdown_prose(out, explanation_title(report.arena, explanation));
    text_put_char(out, '\n');
    write_remarks(out, "Note", &explanation->notes);
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        write_value(&report, atom);
    }
    text_format(out, "\n![The proofs of the causes](%s)\n", figure_url);
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        for (uint32_t i = 0; i < atom->cause_count; i++) {
            guard_tick(arena_guard(report.arena));
            write_cause(&report, atom, i);
        }
    }
    text_put(out, report.skipped ? "\nSteps without a label are left out.\n" : "");
    write_findings(&report, &explanation->findings);
    if (style->show_model) {
        write_model(&report, explanation->model);
    }
    arena_free(report.arena);
}
