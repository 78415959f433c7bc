% Where can one get to by train from Coruña? Plain clingo, with no labels.
%
%   causaldbg explain 'reach(madrid)' samples/trains.lp -o madrid.svg

start(coruna).

track(coruna,santiago).
track(coruna,lugo).
track(santiago,ourense).
track(santiago,vigo).
track(vigo,porto).
track(ourense,madrid).
track(lugo,leon).
track(leon,madrid).

works(vigo).

reach(S) :- start(S).
reach(T) :- reach(S), track(S,T), not works(S).

#show reach/1.
