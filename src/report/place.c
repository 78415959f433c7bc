#include "report/place.h"

Place place_of_span(const Sources *sources, Span span) {
    const SourceFile *file = sources_file_of(sources, span);
    return file != NULL ? (Place){file->name, .line = sources_line(sources, span)} : (Place){0};
}

Place place_of_statement(const Program *program, const Statement *statement) {
    return statement != NULL ? place_of_span(program->sources, statement->span) : (Place){0};
}

const char *place_string(Arena *arena, Place place, bool with_folder) {
    if (place.file == NULL) {
        return NULL;
    }
    const char *slash = with_folder ? NULL : strrchr(place.file, '/');
    const char *file = slash != NULL ? slash + 1 : place.file;
    return place.line == 0    ? file
           : place.column > 0 ? string_format(arena, "%s:%u:%u", file, place.line, place.column)
                              : string_format(arena, "%s:%u", file, place.line);
}

void json_put_place(Json *json, Place place) {
    json_put_string(json, "file", place.file);
    if (place.file != NULL) {
        json_put_number(json, "line", place.line);
    } else {
        json_put_null(json, "line");
    }
    if (place.column > 0) {
        json_put_number(json, "column", place.column);
    }
}
