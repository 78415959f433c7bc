#include "solver/scripts.h"

#include "base/slice_cut.h"
#include "solver/model.h"
#include "solver/script_error.h"

/* Starts `(f(1),2,3,)`: a call, and its results. Each distinct line is sent once. */
#define CALL_MARK "\001causaldbg call "

/* An application in Python prints to standard output too, so it is closed only to the scripts. A
 * call from one function to another is not clingo's, and passes through. Built-in functions get
 * local names, since a script may define its own `list` or `type`. */
static const char PYTHON_OPENING[] =
    "#script (python)\n"
    "def __causaldbg_open():\n"
    "    import clingo, functools, os, sys\n"
    "    from builtins import callable, getattr, globals, hasattr, isinstance, list, map, str\n"
    "    loud, quiet, output, sent = sys.stdout, open(os.devnull, 'w'), os.dup(1), set()\n"
    "    def speak(stream, descriptor):\n"
    "        sys.stdout = stream\n"
    "        loud.flush()\n"
    "        os.dup2(descriptor, 1)\n"
    "    single = (int, str) if hasattr(clingo, 'Tuple_') else (int, str, tuple)\n"
    "    def report(name, arguments, results):\n"
    "        try: values = [str(clingo.Function('r', [r]).arguments[0]) + ',' for r in results]\n"
    "        except Exception: return\n"
    "        call = '%s(%s)' % (name, ','.join(map(str, arguments))) if arguments else name\n"
    "        line = '" CALL_MARK "(%s,%s)\\n' % (call, ''.join(values))\n"
    "        if line not in sent:\n"
    "            sent.add(line)\n"
    "            sys.__stderr__.buffer.write(line.encode('utf-8', 'surrogateescape'))\n"
    "            sys.__stderr__.buffer.flush()\n"
    "    def watch(name, function):\n"
    "        @functools.wraps(function)\n"
    "        def watched(*arguments, **keywords):\n"
    "            if sys.stdout is not loud: return function(*arguments, **keywords)\n"
    "            speak(quiet, quiet.fileno())\n"
    "            try:\n"
    "                result = function(*arguments)\n"
    "                several = hasattr(result, '__iter__') and not isinstance(result, single)\n"
    "                result = list(result) if several else result\n"
    "            finally: speak(loud, output)\n"
    "            report(name, arguments, result if several else [result])\n"
    "            return result\n"
    "        return watched\n"
    "    def find_main(): return globals().get('main') or getattr(module, 'main', None)\n"
    "    module = sys.modules.get('__main__')\n"
    "    main_of_application = find_main()\n"
    "    def close(*names):\n"
    "        if callable(find_main()) and find_main() is not main_of_application:\n"
    "            os.write(2, b'\\n" OWN_MAIN_MARK "python\\n')\n"
    "            os._exit(65)\n"
    "        speak(loud, output)\n"
    "        for name in names:\n"
    "            if callable(globals().get(name)): globals()[name] = watch(name, globals()[name])\n"
    "    speak(quiet, quiet.fileno())\n"
    "    return close\n"
    "__causaldbg_close = __causaldbg_open()\n"
    "#end.\n";

static const char LUA_OPENING[] =
    "#script (lua)\n"
    "local clingo, errors, sent, is_inside = require('clingo'), io.stderr, {}, false\n"
    "local exit, ipairs, pcall, tostring, type = os.exit, ipairs, pcall, tostring, type\n"
    "io.stdout = io.open('/dev/null', 'w')\n"
    "io.output(io.stdout)\n"
    "function print() end\n"
    "local function report(name, arguments, results)\n"
    "  local line = tostring(clingo.Function(name, arguments)) .. ','\n"
    "  for _, r in ipairs(results) do\n"
    "    line = line .. tostring(clingo.Function('r', {r}).arguments[1]) .. ','\n"
    "  end\n"
    "  if not sent[line] then errors:write('" CALL_MARK "(' .. line .. ')\\n') end\n"
    "  sent[line] = true\n"
    "end\n"
    "function __causaldbg_close(...)\n"
    "  if type(main) == 'function' then\n"
    "    errors:write('\\n" OWN_MAIN_MARK "lua\\n')\n"
    "    exit(65)\n"
    "  end\n"
    "  for _, name in ipairs({...}) do\n"
    "    local called = _G[name]\n"
    "    if type(called) == 'function' then _G[name] = function(...)\n"
    "      if is_inside then return called(...) end\n"
    "      is_inside = true\n"
    "      local result = called(...)\n"
    "      is_inside = false\n"
    "      pcall(report, name, {...}, type(result) == 'table' and result or {result})\n"
    "      return result\n"
    "    end end\n"
    "  end\n"
    "end\n"
    "#end.\n";

void scripts_write_opening(Text *out, const Program *program) {
    if (program_uses_language(program, LANGUAGE_LUA)) {
        text_put(out, LUA_OPENING);
    }
    if (program_uses_language(program, LANGUAGE_PYTHON)) {
        text_put(out, PYTHON_OPENING);
        text_put(out, SCRIPT_ERROR_LOCATOR);
    }
}

void scripts_write_closing(Text *out, const Program *program) {
    const Host *host = &program->host;
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        if (!program_uses_language(program, language)) {
            continue;
        }
        text_format(out, "#script (%s)\n__causaldbg_close(", language_name(language));
        for (uint32_t i = 0; i < host->functions.count; i++) {
            text_format(out, "%s\"%s\"", i > 0 ? ", " : "",
                        symbol_text(program->symbols, host->functions.items[i]).bytes);
        }
        text_put(out, ")\n#end.\n");
    }
}

CallLog call_log_new(Arena *arena, Arena *scratch, Symbols *symbols, OtherOutput *pass_on,
                     void *reader) {
    return (CallLog){arena,
                     symbols,
                     pass_on,
                     reader,
                     .scanner = symbol_scanner_new(scratch, symbols),
                     .pending = text_new(scratch)};
}

/* Tells whether it is new. */
static bool observe(CallLog *log, const char *name, const Symbol *arguments, uint32_t count) {
    const Symbol observation =
        symbol_function(log->symbols, observation_signature(log->symbols, name, count), arguments);
    const bool is_new = table_insert(log->pending.arena, &log->seen, observation);
    if (is_new) {
        VEC_PUSH(log->arena, &log->observations, observation);
    }
    return is_new;
}

static void read_call(CallLog *log, Slice text) {
    const Symbols *symbols = log->symbols;
    const Symbol record = symbol_scan_whole(log->scanner, text);
    const uint32_t count = record != NO_SYMBOL && symbol_kind(symbols, record) == KIND_FUNCTION
                               ? symbol_signature(symbols, record).arity
                               : 0;
    const Symbol *terms = count > 0 ? symbol_arguments(symbols, record) : NULL;
    if (count == 0 || !symbol_is_atom(symbols, terms[0])) {
        log->is_too_deep = true;
        return;
    }
    if (!observe(log, CALL_MADE, terms, 1)) {
        const Name function = symbol_signature(symbols, terms[0]).name;
        observe(log, CALL_WAVERED, &function, 1);
    }
    for (uint32_t i = 1; i < count; i++) {
        observe(log, CALL_GAVE, (Symbol[]){terms[0], terms[i]}, 2);
    }
}

/* A script may have begun the line with words of its own. */
static void read_line(CallLog *log) {
    const char *line = text_string(&log->pending);
    const char *mark = strstr(line, CALL_MARK);
    if (mark != NULL) {
        read_call(log, slice_of(mark + strlen(CALL_MARK)));
    } else {
        text_put_char(&log->pending, '\n');
        log->pass_on(log->reader, text_slice(&log->pending));
    }
    text_clear(&log->pending);
}

void call_log_read(CallLog *log, Slice bytes) {
    while (bytes.length > 0) {
        const size_t length = bytes.length;
        const Slice piece = slice_take_until(&bytes, '\n');
        text_append(&log->pending, piece);
        if (piece.length < length) {
            read_line(log);
        }
    }
}

void call_log_finish(CallLog *log) {
    log->pass_on(log->reader, text_slice(&log->pending));
}
