% A lift must get from the ground floor to the third, and be there at the end.
floor(0..5).
time(1..30).
way(up,1; down,-1).
next(F,W,F+D) :- floor(F), way(W,D), floor(F+D).

{ go(W,T) : way(W,_) } 1 :- time(T).
at(0,0).
at(G,T) :- at(F,T-1), go(W,T), next(F,W,G).
at(F,T) :- at(F,T-1), not go(_,T), time(T).

:- not at(3,30).
#minimize { T,W : go(W,T) }.
