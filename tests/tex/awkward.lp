% Text that TeX would take as markup, in labels (which are also set in maths) and in atoms.
"$5 & 10% #1 {x} ~y^z" :: a.
"\\input{gone} \\end{tikzpicture}" :: b.
"<i>|`q' --,, \"!`?`;:\"" :: c.
"Łódź «é» ð þ ß € ½ → Ж 日 😀" :: d.
snake_case(x') :: e("^^41\n").
goal :- a, b, c, d, e(_).
