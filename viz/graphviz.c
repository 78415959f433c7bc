#include "viz/graphviz.h"

#include "viz/drawing.h"
#include "viz/subgraph_ids.h"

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
    *graph = counting_graph_open(arena, "causaldbg");
    return *graph;
}

Agnode_t *graphviz_node(Graph *graph, const char *prefix, uint32_t number) {
    char name[LONGEST_NAME];
    snprintf(name, sizeof name, "%s%u", prefix, number);
    return agnode(graph, name, true);
}

Graph *graphviz_subgraph(Graph *graph, const char *prefix, uint32_t number) {
    char name[LONGEST_NAME];
    snprintf(name, sizeof name, "%s%u", prefix, number);
    return counted_subgraph(graph, name);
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
