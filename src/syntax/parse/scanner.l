%top{
#include "syntax/parse/scanner.h"
#include "syntax/parse/theory_context.h"

struct Scanner {
    Arena *arena;
    const SourceFile *file;
    Respellings *respellings;
    void *flex;
    Span unread; /* what flex has not been given yet */
    Span match;
    uint32_t opening;  /* where the block comment or the script began */
    uint32_t comments; /* block comments that are open */
    TheoryContext theory;
    bool reads_operators; /* of a theory */
};

static int give_input(Scanner *scanner, char *buffer, size_t room);
static void note_respelling(Scanner *scanner, RespellingKind kind, const char *text);
static void respell_apart(Scanner *scanner, const char *spaced);
static void respell_number(Scanner *scanner);

#define YY_DECL static TokenKind scan(Scanner *scanner, void *yyscanner)
#define YY_INPUT(buffer, count, room) ((count) = give_input(yyextra, (buffer), (size_t)(room)))
#define YY_USER_ACTION                                                                             \
    scanner->match = (Span){scanner->match.end, scanner->match.end + (uint32_t)yyleng};
#define YY_FATAL_ERROR(message)                                                                    \
    guard_escape(arena_guard(syntax_get_extra(yyscanner)->arena), BREACH_OUT_OF_MEMORY)
/* Flex rescans a token after each read, which is linear only if reads double with the buffer. */
#define YY_READ_BUF_SIZE INT32_MAX
#define RESPELL(text) note_respelling(scanner, RESPELL_REPLACE, (text))
#define RESUME() BEGIN(scanner->reads_operators ? OPERATORS : INITIAL)
#define SINCE_OPENING() (scanner->match.begin = scanner->opening, RESUME())
}

%option reentrant prefix="syntax_" extra-type="Scanner *"
%option 8bit full ecs never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%x COMMENT SCRIPT
%s OPERATORS

NAME_START  [_']*
NAME_REST   [A-Za-z0-9_']*
CHARACTER   [^"\\\n]
MULTIBYTE   [\xC2-\xF4][\x80-\xBF]+
/* Form feed, vertical tab, end-of-file mark, and Unicode's no-break, sized and zero-width spaces. */
ODD_SPACE   [\f\v\x1A]|\xC2\xA0|\xE2\x80[\x80-\x8D\xA8\xA9\xAF]|\xE2\x81[\x9F\xA0]|\xE3\x80\x80|\xEF\xBB\xBF

%%

    RESUME();

[ \t\n]+                        ;
({ODD_SPACE})+                  RESPELL(" ");
"%!".*                          return TOKEN_ANNOTATION;
"%"([^*\n].*)?|"#!".*           ;

"%*"                            scanner->opening = scanner->match.begin, scanner->comments = 1, BEGIN(COMMENT);
<COMMENT>{
"%*"                            scanner->comments++;
"*%"                            if (--scanner->comments == 0) { SINCE_OPENING(); note_respelling(scanner, RESPELL_COMMENT, NULL); }
"%"([^*\n].*)?|[^%*]+|"*"       ;
<<EOF>>                         SINCE_OPENING(); return TOKEN_OPEN_COMMENT;
}

"#script"                       scanner->opening = scanner->match.begin, BEGIN(SCRIPT);
<SCRIPT>{
"#end"                          SINCE_OPENING(); return TOKEN_SCRIPT;
[^#]+|"#"                       ;
<<EOF>>                         SINCE_OPENING(); return TOKEN_SCRIPT;
}

"not"                           return TOKEN_NOT;
{NAME_START}[a-z]{NAME_REST}    return TOKEN_NAME;
{NAME_START}[A-Z]{NAME_REST}    return TOKEN_VARIABLE;
"_"                             return TOKEN_ANONYMOUS;

0|[1-9][0-9]*                   return TOKEN_NUMBER;
0x[0-9A-Fa-f]+|0o[0-7]+|0b[01]+ respell_number(scanner); return TOKEN_NUMBER;
0[0-9]+                         return TOKEN_PADDED_NUMBER;

\"({CHARACTER}|\\["\\n])*\"     return TOKEN_STRING;
\"({CHARACTER}|\\.)*\"          return TOKEN_MISESCAPED_STRING;
\"({CHARACTER}|\\.)*            return TOKEN_OPEN_STRING;

"#inf"|"#infimum"               return TOKEN_INFIMUM;
"#sup"|"#supremum"              return TOKEN_SUPREMUM;
"#true"                         return TOKEN_TRUE;
"#false"                        return TOKEN_FALSE;
"#count"                        return TOKEN_COUNT;
"#sum"                          return TOKEN_SUM;
"#sum+"                         return TOKEN_SUM_PLUS;
"#min"                          return TOKEN_MIN;
"#max"                          return TOKEN_MAX;
"#"(min|max)imi[sz]e            return TOKEN_OPTIMISE;
"#const"                        return TOKEN_CONST;
"#defined"                      return TOKEN_DEFINED;
"#edge"                         return TOKEN_EDGE;
"#external"                     return TOKEN_EXTERNAL;
"#heuristic"                    return TOKEN_HEURISTIC;
"#include"                      return TOKEN_INCLUDE;
"#program"                      return TOKEN_PROGRAM;
"#project"                      return TOKEN_PROJECT;
"#show"                         return TOKEN_SHOW;
"#theory"                       return TOKEN_THEORY;
"#"[A-Za-z0-9_]*                return TOKEN_UNKNOWN_KEYWORD;

":-"                            return TOKEN_IF;
":~"                            return TOKEN_WEAK_IF;
"::"                            return TOKEN_LABELS;
":"                             return TOKEN_COLON;
";"                             return TOKEN_SEMICOLON;
","                             return TOKEN_COMMA;
"."                             return TOKEN_DOT;
".."                            return TOKEN_DOTS;
"("                             return TOKEN_LEFT_PARENTHESIS;
")"                             return TOKEN_RIGHT_PARENTHESIS;
"{"                             return TOKEN_LEFT_BRACE;
"}"                             return TOKEN_RIGHT_BRACE;
"["                             return TOKEN_LEFT_BRACKET;
"]"                             return TOKEN_RIGHT_BRACKET;
"|"                             return TOKEN_BAR;
"@"                             return TOKEN_AT;
"!"                             return TOKEN_BANG;
"="|"=="                        return TOKEN_EQUAL;
"!="|"<>"                       return TOKEN_NOT_EQUAL;
"<"                             return TOKEN_LESS;
"<="                            return TOKEN_LESS_EQUAL;
">"                             return TOKEN_GREATER;
">="                            return TOKEN_GREATER_EQUAL;
"+"                             return TOKEN_PLUS;
"-"                             return TOKEN_MINUS;
"*"                             return TOKEN_STAR;
"**"                            return TOKEN_POWER;
"/"                             return TOKEN_SLASH;
"\\"                            return TOKEN_BACKSLASH;
"&"                             return TOKEN_AMPERSAND;
"?"                             return TOKEN_QUESTION;
"^"                             return TOKEN_CARET;
"~"                             return TOKEN_TILDE;
<OPERATORS>[-+*/\\^~?&@|!<=>:;.]+ return TOKEN_OPERATOR;

"·"|"⋅"                         return TOKEN_APPLY;
"←"                             respell_apart(scanner, " :-"); return TOKEN_IF;
"∧"                             RESPELL(","); return TOKEN_COMMA;
"¬"                             respell_apart(scanner, " -"); return TOKEN_MINUS;
"⊥"                             RESPELL("#false"); return TOKEN_FALSE;
"⊤"                             RESPELL("#true"); return TOKEN_TOP;

{MULTIBYTE}|.                   return TOKEN_STRAY;
<<EOF>>                         scanner->match.begin = scanner->match.end; return TOKEN_END;

%%

static int give_input(Scanner *scanner, char *buffer, size_t room) {
    const Slice unread = source_file_text(scanner->file, scanner->unread);
    const size_t count = unread.length < room ? unread.length : room;
    memcpy(buffer, unread.bytes, count);
    scanner->unread.begin += (uint32_t)count;
    return (int)count;
}

static void note_respelling(Scanner *scanner, RespellingKind kind, const char *text) {
    if (scanner->respellings != NULL) {
        respellings_add(scanner->respellings, (Respelling){.span = scanner->match, .kind = kind, .text = text});
    }
}

/* After a colon, a bare minus would make `:-`, and an arrow `::`. */
static void respell_apart(Scanner *scanner, const char *spaced) {
    const char *sign = source_file_text(scanner->file, scanner->match).bytes;
    const bool follows_colon = sign > scanner->file->text.bytes && sign[-1] == ':';
    RESPELL(follows_colon ? spaced : spaced + 1);
}

/* In decimal, because some versions of clingo misread 0xFF and refuse 0o10. */
static void respell_number(Scanner *scanner) {
    if (scanner->respellings != NULL) {
        bool wraps;
        const Slice digits = source_file_text(scanner->file, scanner->match);
        RESPELL(string_format(scanner->respellings->arena, "%u", scanner_number(digits, &wraps)));
    }
}

uint32_t scanner_number(Slice digits, bool *wraps) {
    const char mark = digits.length > 2 ? digits.bytes[1] : '0';
    const uint32_t base = mark == 'x' ? 16 : mark == 'o' ? 8 : mark == 'b' ? 2 : 10;
    uint64_t value = 0;
    *wraps = false;
    for (size_t i = base == 10 ? 0 : 2; i < digits.length; i++) {
        const uint32_t digit = (uint32_t)digits.bytes[i];
        value = (value & UINT32_MAX) * base + (digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10);
        *wraps |= value > (uint64_t)INT32_MAX + 1; /* which a minus sign makes right */
    }
    return (uint32_t)value;
}

Scanner *scanner_new(Arena *arena, const SourceFile *file, Span span, Respellings *respellings) {
    Scanner *scanner = ARENA_NEW(arena, Scanner);
    *scanner = (Scanner){.arena = arena, .file = file, .respellings = respellings, .unread = span};
    scanner->match.end = span.begin;
    yylex_init_extra(scanner, &scanner->flex);
    const uint32_t whole = span.end - span.begin + 2;
    const int size = whole < YY_BUF_SIZE ? (int)whole : YY_BUF_SIZE;
    yy_switch_to_buffer(yy_create_buffer(NULL, size, scanner->flex), scanner->flex);
    return scanner;
}

Token scanner_next(Scanner *scanner) {
    const TokenKind kind = scan(scanner, scanner->flex);
    if (kind != TOKEN_ANNOTATION) {
        scanner->reads_operators = theory_context_pass(&scanner->theory, kind);
    }
    return (Token){kind, scanner->match};
}

/* Flex's memory is the arena's. Each block starts with its size, which growing it needs. */

void *yyalloc(size_t size, void *flex) {
    return yyrealloc(NULL, size, flex);
}

void *yyrealloc(void *memory, size_t size, void *flex) {
    size_t *block = memory != NULL ? (size_t *)memory - 1 : NULL;
    size += sizeof *block;
    block = arena_grow(yyget_extra(flex)->arena, block, block != NULL ? *block : 0, size);
    *block = size;
    return block + 1;
}

void yyfree(void *memory, void *flex) {
    (void)memory;
    (void)flex;
}
