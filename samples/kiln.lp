% One pot too many for the kiln. clingo does not finish.
pot(1..31). firing(1..6).
1 { fire(P,F) : firing(F) } 1 :- pot(P).
:- firing(F), #count { P : fire(P,F) } > 5.
