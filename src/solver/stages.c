#include "solver/stages.h"

#include "base/symbol_write.h"

/* Between the two halves go the calls of `ground`, each with a stage as a tuple of parts. */
static const struct {
    const char *before, *after;
} DRIVERS[] = {
    [LANGUAGE_LUA] =
        {"function main(control)\n"
         "  local function ground(stage)\n"
         "    local parts = {}\n"
         "    for i, part in ipairs(require('clingo').parse_term(stage).arguments) do\n"
         "      parts[i] = {part.name, part.arguments}\n"
         "    end\n"
         "    control:ground(parts)\n"
         "  end\n",
         "  control:solve()\n"
         "end\n"},
    [LANGUAGE_PYTHON] =
        {"def main(control):\n"
         "  from clingo import parse_term\n"
         "  def ground(stage):\n"
         "    control.ground([(p.name, p.arguments) for p in parse_term(stage).arguments])\n",
         "  control.solve()\n"},
};

static void write_driver(Text *out, Language language, const char *calls) {
    text_format(out, "#script (%s)\n%s%s%s#end.\n", language_name(language),
                DRIVERS[language].before, calls, DRIVERS[language].after);
}

const char *stages_trial(Arena *arena, Language language) {
    Text trial = text_new(arena);
    write_driver(&trial, language, "  ground(\"(trial,)\")\n");
    text_put(&trial, "#program trial. " STAGES_PROOF ".");
    return text_string(&trial);
}

/* Within a string of either language. A `#` could end the script. */
static void write_escaped(Text *out, const char *text) {
    for (; *text != '\0'; text++) {
        if (strchr("\"\\#", *text) != NULL || (unsigned char)*text < ' ') {
            text_format(out, "\\x%02x", (unsigned)*text);
        } else {
            text_put_char(out, *text);
        }
    }
}

void stages_write_driver(Text *out, const Program *program, Language language) {
    const Host *host = &program->host;
    Text calls = text_new(out->arena);
    uint32_t stage = NO_ID;
    VEC_EACH (const Symbol, part, &host->parts) {
        if (table_get(&host->stages, *part) != stage) {
            text_put(&calls, stage != NO_ID ? ")\")\n  ground(\"(" : "  ground(\"(");
            stage = table_get(&host->stages, *part);
        }
        write_escaped(&calls, symbol_spelling(out->arena, program->symbols, *part));
        text_put_char(&calls, ',');
    }
    text_put(&calls, ")\")\n");
    write_driver(out, language, text_string(&calls));
}

/* With itself as its condition, it can only declare an atom again. The arguments are given by
 * equations, since clingo 5.4 fails on a tuple in the atom of an #external. */
static void write_external(Text *out, const Symbols *symbols, Symbol external) {
    const Signature signature = symbol_signature(symbols, external);
    const char *atom = signature_atom(out->arena, symbols, signature);
    text_format(out, "#external %s : %s", atom, atom);
    for (uint32_t i = 0; i < signature.arity; i++) {
        text_format(out, ", X%u = ", i);
        symbol_write(out, symbols, symbol_arguments(symbols, external)[i]);
    }
    text_put(out, ". [true]\n");
}

void stages_write_externals(Text *out, const Program *program) {
    text_put(out, program_has_parts(program) ? "#program " LAST_PART ".\n"
                  : program->is_incremental  ? "#program check(__causaldbg_step).\n"
                                             : "#program base.\n");
    VEC_EACH (const Symbol, external, &program->host.externals) {
        write_external(out, program->symbols, *external);
    }
}
