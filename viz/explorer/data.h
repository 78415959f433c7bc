/* What the explorer's script shows. proofs.js describes its shape. */
#ifndef VIZ_EXPLORER_DATA_H
#define VIZ_EXPLORER_DATA_H

#include "report/document.h"

/* JSON without a `<`, so that it cannot end the element that holds it. */
Status explorer_write_data(Text *out, const Document *document, const Style *style);

#endif
