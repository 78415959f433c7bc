#include "solver/script_error.h"

#include "base/slice_cut.h"

/* The module has no public way to do this. One without `_PYTHON_SCRIPT` is left as it is. */
const char SCRIPT_ERROR_LOCATOR[] =
    "#script (python)\n"
    "def __causaldbg_locate():\n"
    "    import clingo, os, sys, traceback\n"
    "    from builtins import all, compile, exec, globals, hasattr, isinstance, list, print, type\n"
    "    def located(heading, action):\n"
    "        def run(location, *arguments):\n"
    "            begin, end = location\n"
    "            place = '-:%d:%d-%d:%d' % (begin.line, begin.column, end.line, end.column)\n"
    "            try: return action(place, *arguments)\n"
    "            except Exception as error:\n"
    "                frames = traceback.extract_tb(error.__traceback__)\n"
    "                lines = traceback.format_list([f for f in frames if f[0] != '<string>'])\n"
    "                lines += traceback.format_exception_only(type(error), error)\n"
    "                print('\\n*** ERROR: (clingo): %s: error: %s' % (place, heading),\n"
    "                      ''.join(lines), sep='\\n', file=sys.__stderr__, flush=True)\n"
    "                os._exit(65)\n"
    "        return run\n"
    "    def execute(place, code): exec(compile(code, '<%s>' % place, 'exec'), globals())\n"
    "    def call(place, name, arguments):\n"
    "        result = globals()[name](*arguments)\n"
    "        results = list(result) if hasattr(result, '__iter__') else [result]\n"
    "        if all(isinstance(r, clingo.Symbol) for r in results): return results\n"
    "        raise TypeError('@%s gave %r, but from 5.5 clingo takes only symbols, such as '\n"
    "                        'clingo.Number(1)' % (name, result))\n"
    "    script = getattr(sys.modules.get('clingo.script'), '_PYTHON_SCRIPT', None)\n"
    "    if script is not None:\n"
    "        script.execute = located('error executing python code', execute)\n"
    "        script.call = located('error calling python function', call)\n"
    "__causaldbg_locate()\n"
    "#end.\n";

/* A frame names its script by the place of that, and then a line within it. Returns what follows.
 */
static const char *take_frame(Arena *arena, const char *line, const char *opening, char closing,
                              IdVec *lines) {
    const char *found = strstr(line, opening);
    Slice rest = slice_of(found != NULL ? found + strlen(opening) : "");
    int64_t first, within;
    if (!slice_take_number(&rest, &first)) {
        return NULL;
    }
    slice_take_until(&rest, closing);
    slice_skip(&rest, "\":, line");
    if (!slice_take_number(&rest, &within)) {
        return NULL;
    }
    VEC_PUSH(arena, lines, (uint32_t)first + (uint32_t)within - 1);
    slice_skip(&rest, ": ");
    return rest.bytes;
}

ScriptError script_error_take(Arena *arena, Slice *rest) {
    ScriptError error = {.words = ""};
    const char *foreign_frame = NULL;
    bool is_whole = false;
    for (Slice next; (next = slice_take_until(rest, '\n')).length > 0;) {
        slice_skip(&next, " ");
        const char *line = slice_copy(arena, next);
        is_whole |= slice_starts_with(next, "stack traceback");
        if (is_whole) {
            continue;
        }
        const char *of_lua = take_frame(arena, line, "[string \"-:", ']', &error.lines);
        if (take_frame(arena, line, "File \"<-:", '>', &error.lines) != NULL) {
            foreign_frame = NULL;
        } else if (slice_starts_with(next, "File \"")) {
            foreign_frame = line;
        } else {
            error.words = of_lua != NULL ? of_lua : line;
        }
    }
    if (foreign_frame != NULL) {
        error.words = string_format(arena, "%s (%s)", error.words, foreign_frame);
    }
    return error;
}
