/* A story as a document: a letter, whose title is the sentence of its goal. */
#ifndef REPORT_PROSE_STORY_ROWS_H
#define REPORT_PROSE_STORY_ROWS_H

#include "report/document.h"
#include "report/prose/story.h"

/* It is as long as its reasons are, up to --max-nodes, and is not fitted to a page. */
void document_add_story(Document *document, const Story *story);

#endif
