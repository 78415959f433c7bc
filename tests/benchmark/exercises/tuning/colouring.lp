node(X) :- e(X,_).
node(Y) :- e(_,Y).
colour(1..k).
1 { assign(N,C) : colour(C) } 1 :- node(N).
:- e(X,Y), assign(X,C), assign(Y,C).
#show assign/2.
% seen: #const k=2. e(1,2). e(2,3).
% seen: #const k=3. e(a,b). e(b,c). e(a,c). e(c,d).
% seen: #const k=2. e(1,2). e(2,3). e(3,1).
% unseen: #const k=3. e(5,6). e(7,6). e(8,9).
% unseen: #const k=4. e(a,(b;c)). e(b,c).
