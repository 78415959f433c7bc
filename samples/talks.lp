% This grounds to few rules, but takes clingo many minutes.
slot(1..2000).
{ talk(S) } :- slot(S).
:- talk(A), talk(A+1).
:- talk(A), talk(B), talk(C), A*A + B*B = C*C*C*100000.
