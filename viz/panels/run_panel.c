#include "viz/panels/run_panel.h"

/* A run has a third of the room, since the nodes of one graph mostly do not stand in a row. */
enum { SHARE_OF_ROOM = 3, MOST_IN_NODE = 6 };

RunEnds panel_add_run(Panel *panel, NodeRole role, const StringVec *atoms, uint32_t most_nodes) {
    const uint32_t room = most_nodes / SHARE_OF_ROOM + 1;
    const uint32_t in_node = (atoms->count + room - 1) / room;
    RunEnds ends = {NO_ID, NO_ID, in_node};
    for (uint32_t start = 0; in_node <= MOST_IN_NODE && start < atoms->count; start += in_node) {
        Text words = text_new(panel->arena);
        for (uint32_t i = start; i < start + in_node && i < atoms->count; i++) {
            text_format(&words, "%s%s", i > start ? ", " : "", atoms->items[i]);
        }
        const FigureNodeId node = panel_add_node(panel, role, NULL);
        panel_add_line(panel, node, TEXT_PLAIN, text_string(&words));
        if (ends.last != NO_ID) {
            panel_add_edge(panel, ends.last, node, EDGE_PREMISE);
        }
        ends = (RunEnds){start == 0 ? node : ends.first, node, in_node};
    }
    return ends;
}
