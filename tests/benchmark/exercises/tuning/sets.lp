set(S) :- has(S,_).
element(E) :- has(_,E).
{ take(S) } :- set(S).
covered(E) :- take(S), has(S,E).
:- element(E), not covered(E).
:- #count { S : take(S) } > k.
#show take/1.
% seen: #const k=2. has(1,(a;b)). has(2,(b;c)). has(3,c). has(4,a).
% seen: #const k=3. has(1,a). has(2,(a;b)). has(3,(c;d)). has(4,d).
% seen: #const k=1. has(1,a). has(2,b).
% unseen: #const k=2. has(p,(1;2;3)). has(q,(3;4)). has(r,4). has(s,(1;4)).
% unseen: #const k=4. has(1,x). has(2,y). has(3,(x;z)). has(4,z). has(5,y).
