{ use(X,Y) } :- road(X,Y,_).
reach(X) :- from(X).
reach(Y) :- reach(X), use(X,Y), not closed(Y).
:- to(X), not reach(X).
#minimize { D,X,Y : use(X,Y), road(X,Y,D) }.
#show use/2.
% seen: from(a). to(d). road(a,b,1). road(b,d,1). road(a,c,2). road(c,d,2). road(a,d,5). closed(b).
% seen: from(1). to(3). road(1,2,2). road(2,3,2). road(1,3,3). road(3,1,1). closed(4).
% seen: from(p). to(q;r). road(p,q,1). road(p,r,4). road(q,r,2). road(r,q,1). closed(s).
% unseen: from(1). to(5). road(X,X+1,2) :- X = 1..4. road(1,3,3). road(3,5,5). road(2,5,1). closed(2).
