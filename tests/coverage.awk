# Adds up gcovr's CSV (file, lines, covered lines, ...) by folder.
BEGIN { FS = ","; ROW = "%-14s %6d lines %6.1f%%\n" }

NR > 1 {
    split($1, path, "/")
    folder = path[1] == "src" ? "src/" path[2] : path[1]
    lines[folder] += $2; all_lines += $2
    covered[folder] += $3; all_covered += $3
}

END {
    for (folder in lines) {
        printf ROW, folder, lines[folder], 100 * covered[folder] / lines[folder] | "sort"
    }
    close("sort")
    printf ROW, "all", all_lines, 100 * all_covered / all_lines
}
