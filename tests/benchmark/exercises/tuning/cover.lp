vertex(X) :- e(X,_).
vertex(X) :- e(_,X).
{ sel(X) : vertex(X) } k.
:- e(X,Y), not sel(X), not sel(Y).
#show sel/1.
% seen: #const k=2. e(1,2). e(1,3). e(3,4).
% seen: #const k=1. e(a,b). e(c,b).
% seen: #const k=3. e(1,2). e(2,3). e(3,1). e(4,5).
% unseen: #const k=4. e(1,(2;3;4)). e(5,6). e(6,7). e(7,5).
% unseen: #const k=1. e(1,2). e(3,4).
