bin(1..b).
1 { put(I,B) : bin(B) } 1 :- size(I,_).
:- bin(B), capacity(C), #sum { S,I : put(I,B), size(I,S) } > C.
used(B) :- put(_,B).
:- used(B), B > 1, not used(B-1).
#minimize { 1,B : used(B) }.
#show put/2.
% seen: #const b=3. capacity(5). size(a,3). size(c,3). size(d,2).
% seen: #const b=3. capacity(4). size(a,2). size(c,2). size(d,2). size(e,4).
% seen: #const b=2. capacity(3). size(a,2). size(c,2). size(d,2).
% unseen: #const b=4. capacity(6). size(p,5). size(q,1). size(r,3). size(s,3).
