#include "viz/subgraph_ids.h"

#include "base/symbol.h"

#include <cgraph.h>

/* Graphviz's own ids are odd numbers or addresses, so small even numbers are free. */
typedef struct {
    Agdisc_t discipline; /* first, since it is all that open_ids is given */
    Agiddisc_t methods;
    void *usual; /* the state of AgIdDisc, which serves everything else */
    Symbols *names;
    IDTYPE highest;
    const char *asked; /* the name that counted_subgraph is passing to Graphviz */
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

Graph *counting_graph_open(Arena *arena, const char *name) {
    IdSource *ids = ARENA_NEW(arena, IdSource);
    *ids =
        (IdSource){.discipline = AgDefaultDisc, .methods = AgIdDisc, .names = symbols_new(arena)};
    ids->discipline.id = &ids->methods;
    ids->methods.open = open_ids;
    ids->methods.map = map_name;
    ids->methods.print = name_of_id;
    ids->methods.free = free_id;
    ids->methods.close = close_ids;
    return agopen((char *)name, Agdirected, &ids->discipline);
}

/* The name is interned first, since running out of memory must not jump out of Graphviz. */
Graph *counted_subgraph(Graph *graph, const char *name) {
    IdSource *ids = graph->clos->state.id;
    ids->asked_id = 2 * ((IDTYPE)symbol_string(ids->names, slice_of(name)) + 1);
    ids->highest = ids->asked_id > ids->highest ? ids->asked_id : ids->highest;
    ids->asked = name;
    Graph *subgraph = agsubg(graph, (char *)name, true);
    ids->asked = NULL;
    return subgraph;
}
