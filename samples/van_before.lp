% The van of van.lp, before a slip in the test of its charge.
road(depot,bridge,2).  road(bridge,mill,3).  road(depot,mill,7).
at(depot,0).  charge(5,0).  step(1..2).

{ drive(A,B,T) : road(A,B,_) } 1 :- step(T).
enough(A,B,T) :- road(A,B,Need), charge(C,T-1), step(T), C >= Need.
:- drive(A,B,T), not enough(A,B,T).
:- drive(A,_,T), not at(A,T-1).

at(B,T) :- drive(_,B,T).
charge(C-Need,T) :- charge(C,T-1), drive(A,B,T), road(A,B,Need).
:- not at(mill,2).

#show drive/3.
