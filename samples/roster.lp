% One nurse is on call each night. Why does Cy get Tuesday, Ann Friday, and Bob Wednesday?
%
%   causaldbg explain 'on_call(cy,tue)' samples/roster.lp

nurse(ann;bob;cy).
night(mon;tue;wed;thu;fri).
next(mon,tue). next(tue,wed). next(wed,thu). next(thu,fri).

leave(ann,tue).
agreed(bob,mon).
dislikes(bob,fri). dislikes(cy,fri).

1 { on_call(N,D) : nurse(N) } 1 :- night(D).
:- agreed(N,D), not on_call(N,D).
:- leave(N,D), on_call(N,D).
:- on_call(N,D), next(D,E), on_call(N,E).

unhappy(N) :- on_call(N,D), dislikes(N,D).
#minimize { 1,N : unhappy(N) }.
#show on_call/2.

%!expect always on_call(cy,tue).
%!expect never on_call(N,D), leave(N,D).
%!expect cost 0.
