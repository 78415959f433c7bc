% Whoever has passed every topic graduates. clingo refuses the rule as unsafe.
student(ann). topic(maths). passed(ann,maths).

graduate(S) :- passed(S,T) : topic(T).
