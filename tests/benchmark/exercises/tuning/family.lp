sibling(X,Y) :- parent(P,X), parent(P,Y), X != Y.
ancestor(X,Y) :- parent(X,Y).
ancestor(X,Z) :- parent(X,Y), ancestor(Y,Z).
aunt(X,Y) :- sibling(X,P), parent(P,Y), female(X).
childless(X) :- parent(_,X), not parent(X,_).
#show aunt/2. #show ancestor/2. #show childless/1.
% seen: parent(a,(b;c)). parent(b,(d;e)). parent(c,f). parent(d,g). female(c;d;a).
% seen: parent(p,(q;r;s)). parent(q,t). female(q;r).
% unseen: parent(1,(2;3)). parent(2,4). parent(3,5). parent(4,6). parent(6,7). female(2;3;7).
