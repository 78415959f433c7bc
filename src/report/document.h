/* An answer in words and graphs, apart from any format. A question builds one, and every format but
 * JSON is written from it. It may be built several times, with less room each time, until it fits a
 * page; so building must not change the answer. Make its strings in `document->arena`. */
#ifndef REPORT_DOCUMENT_H
#define REPORT_DOCUMENT_H

#include "report/explanation.h"
#include "report/place.h"
#include "report/sentence.h"
#include "report/style.h"

/* What holds, where the program says so, and why. */
typedef struct {
    uint32_t depth;  /* at most one more than that of the row before */
    uint32_t number; /* 0 for none */
    Sentence subject;
    Place place;
    Sentence remark;
    const Location *excerpt; /* in a list, a source line with a part marked; may be NULL */
    const char *atom;        /* the one that it is about, spelled in full; may be NULL */
    const char *anchor;      /* letters, digits and `-`, by which links name it; may be NULL */
} Row;

typedef enum {
    /* These have `words`. */
    BLOCK_HEADING,
    BLOCK_PARAGRAPH,
    BLOCK_LEAD,   /* the answer in short, which is also a picture's caption */
    BLOCK_VALUE,  /* a lead that is an equation of causal terms */
    BLOCK_CAVEAT, /* what a picture must say too, at its foot */

    /* These have `rows`.
     *
     *     fwd       boat.lp:6  b: fwd :- fwind.     1. not p  a.lp:4  q forbids it
     *     └─ fwind  boat.lp:3  w: fact              2.   r    a.lp:5  from 1
     */
    BLOCK_OUTLINE, /* a tree, as on the left */
    BLOCK_TABLE,   /* as on the right */
    BLOCK_LIST,    /* `place: subject`, above its details, as a compiler writes warnings */

    BLOCK_LISTING, /* lines for a program to read; text keeps their bytes, but on a terminal */
} BlockKind;

/* Of outlines and tables. */
enum { ROW_INDENT = 2 };

typedef struct {
    BlockKind kind;
    uint32_t indent;   /* in text, in columns */
    bool is_joined;    /* in text, no blank line comes before it */
    bool is_unwrapped; /* in text, its lines are as long as they need to be */
    bool is_pictured;  /* a picture lists these rows too, under the heading before them */
    bool is_term;      /* its listing is one causal term */
    uint32_t topic;    /* in a page, the explored atom that it is about, from 1; 0 for all */
    Sentence words;
    VEC(Row) rows;
    Text listing;
} DocumentBlock;

typedef enum {
    MEDIUM_WORDS,   /* text and Markdown */
    MEDIUM_PAGE,    /* HTML, where the reader opens the folds */
    MEDIUM_PICTURE, /* the figure, with the leads, the caveats and the pictured rows */
} Medium;

/* How a table has numbered an argument. Its picture may join other steps, and cites these. */
typedef struct {
    const Deductions *deductions;
    DeductionId last;
    const uint32_t *numbers; /* by deduction; 0 for one that is in no step */
} ArgumentNumbers;

typedef struct {
    Arena *arena;
    const Style *style;
    Medium medium;
    const char *title;
    VEC(DocumentBlock *) blocks;
    VEC(ArgumentNumbers) arguments;
    const Explanation *explored; /* in a page: proofs to browse, which the blocks leave out */
    const World *world;          /* for --show-model; NULL if the answer has none */

    bool is_excerpted;     /* it is the reason in another answer, which wants only its core */
    bool is_elastic;       /* with less room it might be shorter */
    bool is_folded;        /* whoever leaves something out sets this, and the reader is told */
    bool names_background; /* a step names background atoms, without their proofs */
    bool passes_over;      /* --brief or --focus has left a step out */
} Document;

Document *document_new(Arena *arena, const Style *style, Medium medium);

DocumentBlock *document_add(Document *document, BlockKind kind);

/* The last block if it is of this kind, and else a new one. */
DocumentBlock *document_continue(Document *document, BlockKind kind);

/* DOCUMENT_SAY(document, BLOCK_LEAD, code(INK_STRONG, atom), plain(" holds.")) */
#define DOCUMENT_SAY(document, kind, ...)                                                          \
    document_add_words(document, kind, SENTENCE((document)->arena, __VA_ARGS__))

DocumentBlock *document_add_words(Document *document, BlockKind kind, Sentence words);
DocumentBlock *document_add_heading(Document *document, const char *heading);

/* A caveat for each sentence, after a `lead` such as "Note: ". */
void document_add_caveats(Document *document, const char *lead, const StringVec *sentences);

/* Every wording starts with this. `notes` and `world` may be NULL. */
void document_begin(Document *document, const char *title, const StringVec *notes,
                    const World *world);

/* The atoms of that model, if the style asks for them. */
void document_add_model(Document *document);

/* To the last block. */
void document_add_row(Document *document, Row row);

/* A detail of the last row of a list, unless `reason` is NULL. */
void document_add_because(Document *document, const char *reason);

/* About how many rows or nodes one tree or graph may have. */
uint32_t document_room(Document *document);

/* The most items to show, where `usual` is right for a page with room to spare. Lists shrink more
 * slowly than trees, since they tend to hold the answer itself. */
uint32_t document_shown_at_most(Document *document, uint32_t usual);

/* How many of `count` items to show. */
uint32_t document_shown(Document *document, uint64_t count, uint32_t usual);

/* `… and 12 more instances`, as a row or as a paragraph, unless `count` is 0. */
void document_add_rest(Document *document, uint32_t depth, uint64_t count, const char *noun);
void document_say_rest(Document *document, uint64_t count, const char *noun);

/* Drops empty blocks, and says how to see what is left out. */
void document_finish(Document *document);

/* The number of blocks before the place for the picture, which is after the opening leads. */
uint32_t document_opening(const Document *document);

#endif
