{ guard(X) } :- place(X).
watched(X) :- guard(X).
watched(Y) :- guard(X), sees(X,Y).
:- place(X), not watched(X).
#minimize { P,X : guard(X), price(X,P) }.
#show guard/1.
% seen: place(a;b;c;d). sees(a,(b;c)). sees(d,c). sees(b,d). price(a,3). price(b,1). price(c,1). price(d,1).
% seen: place(1..3). sees(2,(1;3)). price(1,2). price(2,5). price(3,2).
% seen: place(p;q;r). sees(p,q). sees(q,r). sees(r,p). price(p,2). price(q,2). price(r,2).
% unseen: place(1..5). sees(X,X+1) :- X = 1..4. price(X,X) :- X = 1..5.
% unseen: place(a;b;c). sees(a,(b;c)). price(a,7). price(b,4). price(c,4).
