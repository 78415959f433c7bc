/* Pitfalls, as the warnings of `check` and as hints in other answers. */
#ifndef REPORT_PARTS_PITFALLS_H
#define REPORT_PARTS_PITFALLS_H

#include "report/document.h"
#include "report/notation/json.h"
#include "warnings/pitfalls.h"

/* A list, as a compiler writes it. */
void document_add_warnings(Document *document, const Pitfalls *pitfalls);

/* The first few, more briefly. In these two, NULL stands for none. */
void document_add_hints(Document *document, const Pitfalls *pitfalls);

void json_put_pitfalls(Json *json, const char *key, const Pitfalls *pitfalls);

#endif
