#!/bin/sh
# Usage: run.sh PROGRAM FOLDER. Draws pictures as TikZ, compiles them, and reads the text back.
set -eu
program=$1 folder=$2
mkdir -p "$folder"

draw() {
    name=$1
    shift
    "$program" explain "$@" -o "$folder/$name.tex" >/dev/null
}

draw boat fwd samples/paper/boat.lp
draw chains fwd samples/paper/boat.lp --view chains --theme mono --direction right
draw merged 'reach(madrid)' samples/trains.lp --view merged
echo 'n(0). n(X+1) :- n(X), X < 1000.' | draw folded 'n(1000)' - --direction right
draw awkward goal tests/tex/awkward.lp

cp tests/tex/paper.tex "$folder"
cd "$folder"
if ! pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape paper.tex >/dev/null 2>&1; then
    tail -n 30 paper.log
    exit 1
fi
if grep -E 'Font Warning|Missing character' paper.log; then
    exit 1
fi

pdftotext -raw paper.pdf
status=0
while IFS= read -r words; do
    grep -qF -- "$words" paper.txt || { echo "$folder/paper.pdf lacks: $words"; status=1; }
done <<'WORDS'
fwd :- port, starb.
reach(madrid)
n(1000)
$5 & 10% #1 {x} ~y^z
\input{gone} \end{tikzpicture}
<i>|`q' --,, "!`?`;:"
«é» ð þ ß
snake_case(x')
e("^^41\n")
WORDS
[ $status -ne 0 ] || echo "TeX: the pictures compile and keep their text"
exit $status
