/* The files of the pages, which make/explorer.mk embeds as terminated arrays. */
#ifndef VIZ_PAGE_ASSETS_H
#define VIZ_PAGE_ASSETS_H

extern const unsigned char PAGE_FRAME[], PAGE_STYLE[], PAGE_SCRIPT[], GRAPH_PANE[];
extern const unsigned char ANSWER_BODY[], ANSWER_SCRIPT[];
extern const unsigned char EXPLORER_BODY[], EXPLORER_STYLE[], EXPLORER_SCRIPT[];

#endif
