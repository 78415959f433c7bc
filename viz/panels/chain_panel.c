#include "viz/panels/chain_panel.h"

#include "algebra/chains.h"
#include "base/counts.h"
#include "base/symbol_write.h"

#include <math.h>

/* What reads at a glance, unless the user asks for a size. */
enum { GLANCE_CHAINS = 8, GLANCE_LENGTH = 12, FEWEST = 3, LONGEST_SAMPLES = 3 };

typedef struct {
    Panel *panel;
    const Symbols *symbols;
    FigureNodeId end;
    uint32_t most_length;
    uint32_t room; /* for more chains */
} ChainDrawer;

static const char *label_text(const ChainDrawer *drawer, Label label) {
    Text text = text_new(drawer->panel->arena);
    symbol_write_unquoted(&text, drawer->symbols, label);
    return text_string(&text);
}

static FigureNodeId add_fold(Panel *panel, const char *count, const char *remark) {
    const FigureNodeId node = panel_add_node(panel, NODE_FOLD, NULL);
    panel_add_line(panel, node, TEXT_TITLE, count);
    panel_add_line(panel, node, TEXT_NOTE, remark);
    return node;
}

/* A chain that is too long keeps both its ends. */
static void add_chain(ChainDrawer *drawer, Chain chain, bool is_absorbed) {
    Panel *panel = drawer->panel;
    const EdgeRole link = is_absorbed ? EDGE_ABSORBED : EDGE_PREMISE;
    const uint32_t kept = drawer->most_length / 3;
    FigureNodeId before = NO_ID;
    for (uint32_t i = 0; i < chain.length; i++) {
        FigureNodeId node = NO_ID;
        if (chain.length > drawer->most_length && i == kept) {
            const uint32_t hidden = chain.length - 2 * kept;
            node = add_fold(panel, counted_words(panel->arena, hidden, "label"), NULL);
            i += hidden - 1;
        } else {
            node = panel_add_node(panel, is_absorbed ? NODE_ABSORBED : NODE_LABEL, NULL);
            panel_add_line(panel, node, TEXT_LABEL, label_text(drawer, chain.labels[i]));
        }
        if (before != NO_ID) {
            panel_add_edge(panel, before, node, link);
        }
        before = node;
    }
    panel_add_edge(panel, before, drawer->end, link);
}

static void add_rest(const ChainDrawer *drawer, const char *count, const char *remark,
                     EdgeRole link) {
    panel_add_edge(drawer->panel, add_fold(drawer->panel, count, remark), drawer->end, link);
}

/* Canonical chains have first call on the room, since they are the cause. */
static void add_written_chains(ChainDrawer *drawer, const Chains *chains) {
    Arena *arena = drawer->panel->arena;
    const uint32_t count = chains->canonical.count;
    const uint32_t shown = count <= drawer->room ? count : drawer->room - 1;
    uint32_t absorbed_shown = 0;
    for (uint32_t i = 0; i < shown; i++) {
        add_chain(drawer, chains->canonical.items[i], false);
        VEC_EACH (const AbsorbedChain, absorbed, &chains->absorbed) {
            if (absorbed->absorber == i && count + absorbed_shown < drawer->room) {
                add_chain(drawer, absorbed->chain, true);
                absorbed_shown++;
            }
        }
    }
    if (shown < count) {
        add_rest(drawer, counted_words(arena, count - shown, "more chain"), NULL, EDGE_PREMISE);
    }
    if (absorbed_shown < chains->absorbed.count) {
        const char *noun = absorbed_shown > 0 ? "more absorbed chain" : "absorbed chain";
        add_rest(drawer, counted_words(arena, chains->absorbed.count - absorbed_shown, noun), NULL,
                 EDGE_ABSORBED);
    }
}

/* The longest path numbered `number`, whose digits choose among the tallest factors from the last
 * label back. False if there are not that many. */
static bool longest_path(CauseStore *store, Cause cause, uint32_t number, Label *labels) {
    for (uint32_t left = cause_height(store, cause); left > 0;) {
        const CauseNode node = cause_node(store, cause);
        if (node.label != NO_LABEL) {
            labels[--left] = node.label;
        }
        uint32_t tallest = 0;
        for (uint32_t i = 0; i < node.factor_count; i++) {
            tallest += cause_height(store, node.factors[i]) == left;
        }
        if (tallest == 0) {
            break;
        }
        uint32_t skipped = number % tallest;
        number /= tallest;
        for (uint32_t i = 0; i < node.factor_count; i++) {
            if (cause_height(store, node.factors[i]) == left && skipped-- == 0) {
                cause = node.factors[i];
                break;
            }
        }
    }
    return number == 0;
}

/* A longest path is a subsequence of no other, so it is a chain of the canonical form. */
static void add_longest_chains(ChainDrawer *drawer, CauseStore *store, Cause cause) {
    const uint32_t length = cause_height(store, cause);
    Label *paths[LONGEST_SAMPLES];
    uint64_t labels_shown = 0;
    for (uint32_t number = 0; number < LONGEST_SAMPLES; number++) {
        paths[number] = ARENA_ARRAY(drawer->panel->arena, Label, length);
        if (!longest_path(store, cause, number, paths[number])) {
            break;
        }
        bool is_new = true;
        for (uint32_t earlier = 0; earlier < number; earlier++) {
            is_new &= !ids_equal(paths[earlier], paths[number], length);
        }
        if (is_new) {
            add_chain(drawer, (Chain){.labels = paths[number], .length = length}, false);
        }
        labels_shown += length;
    }
    if (labels_shown < cause_path_labels(store, cause)) {
        add_rest(drawer, "other paths", "too many to write out", EDGE_PREMISE);
    }
}

static uint32_t at_least(uint32_t least, uint32_t number) {
    return number < least ? least : number;
}

void panel_add_chains(Panel *panel, CauseStore *store, Cause cause, FigureNodeId end,
                      uint32_t most_nodes) {
    ChainDrawer drawer = {.panel = panel,
                          .symbols = cause_store_symbols(store),
                          .end = end,
                          .most_length = GLANCE_LENGTH,
                          .room = GLANCE_CHAINS};
    if (!style_fits_page(panel->style) ||
        (panel->style->room != 0 && most_nodes < GLANCE_CHAINS * FEWEST)) {
        const uint32_t height = at_least(1, cause_height(store, cause));
        const uint32_t side = at_least(FEWEST, (uint32_t)sqrt(most_nodes));
        drawer.room = at_least(FEWEST, most_nodes / (height < side ? height : side));
        drawer.most_length = at_least(side, most_nodes / drawer.room);
    }
    panel->keeps_order = true;
    Chains chains = {0};
    if (cause == CAUSE_ONE) {
        const FigureNodeId one = panel_add_node(panel, NODE_LABEL, "1");
        panel_add_line(panel, one, TEXT_NOTE, "no label is needed");
        panel_add_edge(panel, one, end, EDGE_PREMISE);
    } else if (cause_chains(store, cause, panel->arena, &chains)) {
        add_written_chains(&drawer, &chains);
    } else {
        add_longest_chains(&drawer, store, cause);
    }
}
