#!/bin/sh
# Usage: run.sh PROGRAM FOLDER. Writes pictures and text for a paper, compiles it, and reads it back.
set -eu
program=$1 folder=$2
mkdir -p "$folder"

draw() {
    name=$1
    shift
    "$program" "$@" --width 84mm --format tex >"$folder/$name.tex"
}

write() {
    name=$1
    shift
    "$program" "$@" --format latex >"$folder/$name-text.tex"
}

chain='n(0). n(X+1) :- n(X), X < 1000.'
draw boat explain fwd samples/paper/boat.lp --bare
draw chains explain fwd samples/paper/boat.lp --view chains --theme mono --direction right
draw merged explain 'reach(madrid)' samples/trains.lp --view merged
echo "$chain" | draw folded explain 'n(1000)' - --direction up
draw conflict why-unsat tests/tex/ring.lp
draw count why-unsat samples/colouring.lp
draw awkward explain goal tests/tex/awkward.lp
write value explain fwd samples/paper/boat.lp
write argument why-unsat tests/tex/ring.lp
write count why-unsat samples/colouring.lp
echo "$chain" | write deep explain 'n(12)' - --unfold
write term term '(a + b) * c·a' --steps
write awkward explain goal tests/tex/awkward.lp

cp tests/tex/paper.tex "$folder"
cd "$folder"

fail() {
    echo "$folder/paper.pdf: $1"
    exit 1
}

# Nothing may stick out of its column, and no font may be used but those of the paper.
compile() {
    if ! pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape \
        "\\def\\fonts{$1}\\input{paper}" >/dev/null 2>&1; then
        tail -n 30 paper.log
        exit 1
    fi
    ! grep -E 'Font Warning|Missing character|Overfull|too large' paper.log || fail 'see above'
    ! pdffonts paper.pdf | grep -E "$2" || fail 'that is not a font of the paper'
}

compile '' 'Nimbus'
compile '\usepackage[T1]{fontenc}\usepackage{mathptmx,courier}' 'NimbusSan|CMBX|CMTI'

expect_words() {
    while IFS= read -r words; do
        printf '%s\n' "$1" | tr -d ' \n' | grep -qF -- "$(printf '%s' "$words" | tr -d ' ')" ||
            fail "$2 lack: $words"
    done <<'WORDS'
fwd :- port, starb.
suppose paint(e,red)
room for only 3
$5 & 10% #1 {x} ~y^z
\input{gone} \end{tikzpicture}
<i>|`q’ --,, "!`?`;:"
«é» ð þ ß
snake_case(x
e("^^41\n")
WORDS
}

first_picture=$(($(pdfinfo paper.pdf | sed -n 's/^Pages: *//p') - 6))
expect_words "$(pdftotext -raw -l $((first_picture - 1)) paper.pdf -)" 'the lists'
expect_words "$(pdftotext -raw -f $first_picture paper.pdf -)" 'the pictures'
echo "TeX: the paper compiles, fits its columns and keeps its text"
