#include "report/parts/edits_json.h"

void json_put_edits(Json *json, const char *key, const Sources *sources, const Edits *edits) {
    json_begin_array(json, key);
    VEC_EACH (const Edit, edit, edits) {
        const Location begin = sources_locate(sources, edit->span);
        const Location end = sources_locate(sources, span_after(edit->span));
        json_begin_object(json, NULL);
        json_put_string(json, "file", begin.file);
        json_put_number(json, "line", begin.line);
        json_put_number(json, "column", location_column(&begin));
        json_put_number(json, "end_line", end.line);
        json_put_number(json, "end_column", location_column(&end));
        json_put_string(json, "text", edit->text);
        json_end_object(json);
    }
    json_end_array(json);
}
