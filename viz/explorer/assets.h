/* The files beside this one, which make/explorer.mk embeds. Each ends with a zero byte. */
#ifndef VIZ_EXPLORER_ASSETS_H
#define VIZ_EXPLORER_ASSETS_H

extern const unsigned char EXPLORER_PAGE[];
extern const unsigned char EXPLORER_STYLE[];
extern const unsigned char EXPLORER_SCRIPT[];

#endif
