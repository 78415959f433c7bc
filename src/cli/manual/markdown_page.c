/* The reference, as docs/commands.md. */
#include "cli/manual/manual.h"
#include "cli/manual/reference.h"

/* A table's bars are special even in code. */
static void write_words(Text *out, const char *words) {
    bool is_code = false;
    for (; *words != '\0'; words++) {
        is_code ^= *words == '`';
        if (strchr(is_code ? "|" : "|*_<\\", *words) != NULL) {
            text_put_char(out, '\\');
        }
        text_put_char(out, *words);
    }
}

static void write_section(Text *out, const char *title) {
    text_format(out, "\n## %s\n", title);
}

static void write_subsection(Text *out, const char *title) {
    text_format(out, "\n### %s\n", title);
}

static void write_paragraph(Text *out, const char *words) {
    text_put_char(out, '\n');
    write_words(out, words);
    text_put_char(out, '\n');
}

static void write_code(Text *out, const char *line) {
    text_format(out, "\n    %s\n", line);
}

static void begin_table(Text *out, const char *heading) {
    text_format(out, "\n| %s | Meaning |\n|---|---|\n", heading);
}

static void write_row(Text *out, const char *name, const char *words) {
    text_put(out, "| ");
    write_words(out, name);
    text_put(out, " | ");
    write_words(out, words);
    text_put(out, " |\n");
}

void write_markdown_page(Text *out) {
    text_put(out, "<!-- `make reference` writes this page from the tables of the program. -->\n"
                  "# The command line\n");
    reference_write(out, &(Markup){write_section, write_subsection, write_paragraph, write_code,
                                   begin_table, write_row});
}
