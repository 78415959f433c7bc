#include "viz/graphviz.h"

#include "base/symbol.h"
#include "viz/drawing.h"

#include <gvc.h>
#include <stdio.h>
#include <stdlib.h>

#include <graphviz_version.h>

/* Graphviz 13 widened the length that gvRenderData gives, and added an argument to agstrfree.
 * The Makefile passes the major version, since the headers have it only from 14. */
#if GRAPHVIZ_MAJOR >= 13
typedef size_t RenderedLength;
#define FREE_HTML_STRING(graph, string) agstrfree(graph, string, true)
#else
typedef unsigned RenderedLength;
#define FREE_HTML_STRING(graph, string) agstrfree(graph, string)
#endif

enum { LONGEST_NAME = 48 };

static GVC_t *context(void) {
    static GVC_t *shared;
    if (shared == NULL) {
        agseterr(AGMAX); /* keeps messages for aglasterr, instead of printing them */
        shared = gvContext();
    }
    return shared;
}

const char *graphviz_version(void) {
    return PACKAGE_VERSION;
}

/* Graphviz visits and writes subgraphs in the order of their ids, and its own id for one is the
 * address of its name. These graphs count their subgraphs instead, so that the same figure always
 * gives the same picture. Graphviz's own ids are odd numbers or addresses, so small even numbers
 * are free. */
typedef struct {
    Agdisc_t discipline; /* first, since it is all that open_ids is given */
    Agiddisc_t methods;
    void *usual; /* the state of AgIdDisc, which serves everything else */
    Symbols *names;
    IDTYPE highest;
    const char *asked; /* the name that graphviz_subgraph is passing to Graphviz */
    IDTYPE asked_id;
} IdSource;

static bool is_counted(const IdSource *ids, int kind, IDTYPE id) {
    return kind == AGRAPH && id % 2 == 0 && id > 0 && id <= ids->highest;
}

static void *open_ids(Graph *graph, Agdisc_t *discipline) {
    IdSource *ids = (IdSource *)discipline;
    ids->usual = AgIdDisc.open(graph, discipline);
    return ids;
}

static long map_name(void *state, int kind, char *name, IDTYPE *id, int creates) {
    const IdSource *ids = state;
    if (kind == AGRAPH && name != NULL && name == ids->asked) {
        *id = ids->asked_id;
        return true;
    }
    return AgIdDisc.map(ids->usual, kind, name, id, creates);
}

static char *name_of_id(void *state, int kind, IDTYPE id) {
    const IdSource *ids = state;
    return is_counted(ids, kind, id) ? (char *)symbol_text(ids->names, (Symbol)(id / 2 - 1)).bytes
                                     : AgIdDisc.print(ids->usual, kind, id);
}

static void free_id(void *state, int kind, IDTYPE id) {
    const IdSource *ids = state;
    if (!is_counted(ids, kind, id)) {
        AgIdDisc.free(ids->usual, kind, id);
    }
}

static void close_ids(void *state) {
    const IdSource *ids = state;
    AgIdDisc.close(ids->usual);
}

static Graph *open_counting_graph(Arena *arena) {
    IdSource *ids = ARENA_MAKE(arena, IdSource, .discipline = AgDefaultDisc, .methods = AgIdDisc,
                               .names = symbols_new(arena));
    ids->discipline.id = &ids->methods;
    ids->methods.open = open_ids;
    ids->methods.map = map_name;
    ids->methods.print = name_of_id;
    ids->methods.free = free_id;
    ids->methods.close = close_ids;
    return agopen((char *)"causaldbg", Agdirected, &ids->discipline);
}

static void close_graph(void *resource) {
    Graph *graph = *(Graph **)resource;
    if (graph != NULL) {
        gvFreeLayout(context(), graph);
        agclose(graph);
    }
}

Graph *graphviz_graph(Arena *arena) {
    Graph **graph = ARENA_NEW(arena, Graph *);
    arena_defer(arena, close_graph, graph);
    context();
    *graph = open_counting_graph(arena);
    return *graph;
}

Agnode_t *graphviz_node(Graph *graph, const char *prefix, uint32_t number) {
    char name[LONGEST_NAME];
    snprintf(name, sizeof name, "%s%u", prefix, number);
    return agnode(graph, name, true);
}

/* The name is interned first, since running out of memory must not jump out of Graphviz. */
Graph *graphviz_subgraph(Graph *graph, const char *prefix, uint32_t number) {
    char name[LONGEST_NAME];
    snprintf(name, sizeof name, "%s%u", prefix, number);
    IdSource *ids = graph->clos->state.id;
    ids->asked_id = 2 * ((IDTYPE)symbol_string(ids->names, slice_of(name)) + 1);
    ids->highest = ids->asked_id > ids->highest ? ids->asked_id : ids->highest;
    ids->asked = name;
    Graph *subgraph = agsubg(graph, name, true);
    ids->asked = NULL;
    return subgraph;
}

Agedge_t *graphviz_edge(Graph *graph, Agnode_t *from, Agnode_t *to) {
    return agedge(graph, from, to, NULL, true);
}

void graphviz_set(void *object, const char *name, const char *value) {
    agsafeset(object, (char *)name, (char *)value, "");
}

void graphviz_set_number(void *object, const char *name, double value) {
    graphviz_set(object, name, decimal(value, 4).digits);
}

void graphviz_set_html_label(void *object, const char *markup) {
    Graph *graph = agraphof(object);
    char *html = agstrdup_html(graph, (char *)markup);
    graphviz_set(object, "label", html);
    FREE_HTML_STRING(graph, html);
}

static Status failure(Diagnostics *diagnostics, const char *work) {
    char reason[200] = "it gave no reason";
    char *message = aglasterr();
    if (message != NULL) {
        snprintf(reason, sizeof reason, "%.*s", (int)strcspn(message, "\n"), message);
        free(message);
    }
    return FAIL(diagnostics, STATUS_OUTPUT_FAILED, NOWHERE, "Graphviz could not %s the picture: %s",
                work, reason);
}

/* Some faults still return 0, so its error level is consulted too. */
Status graphviz_lay_out(Graph *graph, const char *engine, Diagnostics *diagnostics) {
    agreseterrors();
    if (gvLayout(context(), graph, engine) != 0 || agerrors() >= AGERR) {
        return failure(diagnostics, "lay out");
    }
    return STATUS_OK;
}

static void free_rendered(void *bytes) {
    gvFreeRenderData(*(char **)bytes);
}

Status graphviz_render(Text *out, Graph *graph, const char *format, Diagnostics *diagnostics) {
    Arena *scratch = arena_new(out->arena);
    char **bytes = ARENA_NEW(scratch, char *);
    arena_defer(scratch, free_rendered, bytes);
    RenderedLength length = 0;
    const bool rendered = gvRenderData(context(), graph, format, bytes, &length) == 0 && length > 0;
    if (rendered) {
        text_append(out, (Slice){.bytes = *bytes, .length = length});
    }
    arena_free(scratch);
    return rendered ? STATUS_OK : failure(diagnostics, "render");
}

static void free_written(void *bytes) {
    free(*(char **)bytes);
}

Status graphviz_write(Text *out, Graph *graph, Diagnostics *diagnostics) {
    Arena *scratch = arena_new(out->arena);
    char **bytes = ARENA_NEW(scratch, char *);
    arena_defer(scratch, free_written, bytes);
    size_t length = 0;
    FILE *stream = open_memstream(bytes, &length);
    bool written = stream != NULL && agwrite(graph, stream) == 0;
    written = stream != NULL && fclose(stream) == 0 && written;
    if (written) {
        text_append(out, (Slice){.bytes = *bytes, .length = length});
    }
    arena_free(scratch);
    return written ? STATUS_OK : failure(diagnostics, "write");
}
