1 { sits(P,T) : table(T,_) } 1 :- person(P).
:- table(T,N), #count { P : sits(P,T) } > N.
together(P,Q) :- sits(P,T), sits(Q,T).
:- couple(P,Q), not together(P,Q).
:- feud(P,Q), together(P,Q).
#show sits/2.
% seen: person(a;b;c;d). table(1,2). table(2,3). couple(a,b). feud(b,c).
% seen: person(a;b;c). table(x,1). table(y,2). feud(c,a). couple(b,b).
% seen: person(a;b;c). table(1,2). table(2,2). couple(a,b). couple(b,c).
% unseen: person(1..5). table(r,3). table(s,2). table(t,1). couple(1,5). feud(2,3). feud(3,4).
