link(X,Y) :- edge(X,Y).
link(Y,X) :- edge(X,Y).
k { in(X) : node(X) } k.
:- in(X), in(Y), X < Y, not link(X,Y).
#show in/1.
% seen: #const k=3. node(1..5). edge(1,2). edge(3,2). edge(1,3). edge(3,4). edge(4,2).
% seen: #const k=2. node(a;b;c). edge(b,a). edge(b,c).
% seen: #const k=3. node(1..4). edge(1,2). edge(2,3). edge(3,4).
% unseen: #const k=4. node(1..6). edge(X,Y) :- X = 1..5, Y = 1..5, X > Y.
% unseen: #const k=1. node(1..2). edge(1,2).
