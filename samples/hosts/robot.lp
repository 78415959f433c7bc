at(0,0).

#program step(t).
#external windy(t).
at(X+1,t) :- at(X,t-1), not windy(t).
at(X,t) :- at(X,t-1), windy(t).
