/* The reference, in roff. */
#include "base/utf8.h"
#include "cli/facts.h"
#include "cli/manual/manual.h"
#include "cli/manual/reference.h"

#include <causaldbg/causaldbg.h>
#include <ctype.h>

/* Characters that troff would obey, or would set in a way that cannot be pasted into a shell. */
static const char *escape_of(uint32_t character) {
    static const char *const ESCAPES[] = {['\\'] = "\\e",  ['-'] = "\\-",   ['\''] = "\\(aq",
                                          ['"'] = "\\(dq", ['^'] = "\\(ha", ['~'] = "\\(ti"};
    return character < COUNT_OF(ESCAPES) ? ESCAPES[character] : NULL;
}

static void write_line(Text *out, const char *request, const char *words) {
    text_format(out, "%s%s", request, words[0] == '.' ? "\\&" : "");
    bool is_code = false;
    for (Slice rest = slice_of(words); rest.length > 0;) {
        const uint32_t character = utf8_take(&rest);
        if (character == '`') {
            is_code = !is_code;
            text_put(out, is_code ? "\\fB" : "\\fR");
        } else if (escape_of(character) != NULL) {
            text_put(out, escape_of(character));
        } else {
            text_format(out, character < 0x80 ? "%c" : "\\[u%04X]", character);
        }
    }
    text_put_char(out, '\n');
}

static void write_section(Text *out, const char *title) {
    text_put(out, ".SH ");
    for (; *title != '\0'; title++) {
        text_put_char(out, (char)toupper((unsigned char)*title));
    }
    text_put_char(out, '\n');
}

static void write_subsection(Text *out, const char *title) {
    write_line(out, ".SS ", title);
}

static void write_paragraph(Text *out, const char *words) {
    write_line(out, ".PP\n", words);
}

static void write_code(Text *out, const char *line) {
    write_line(out, ".IP\n", line);
}

static void write_item(Text *out, const char *name, const char *words) {
    write_line(out, ".TP\n", name);
    write_line(out, "", words);
}

void write_man_page(Text *out) {
    text_put(out, ".TH CAUSALDBG 1 \"\" \"causaldbg " CAUSALDBG_VERSION "\" \"User Commands\"\n"
                  ".nh\n.ad l\n.SH NAME\ncausaldbg \\- " PURPOSE "\n");
    reference_write(out, &(Markup){.section = write_section,
                                   .subsection = write_subsection,
                                   .paragraph = write_paragraph,
                                   .code = write_code,
                                   .item = write_item});
    text_put(out, ".SH SEE ALSO\n.BR clingo (1),\n.BR dot (1)\n");
}
