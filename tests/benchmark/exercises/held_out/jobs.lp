1 { start(J,T) : T = 0..h } 1 :- length(J,_).
finish(J,T+L) :- start(J,T), length(J,L).
:- finish(J,T), T > h.
:- before(J,K), finish(J,T), start(K,S), S < T.
:- start(J,S), start(K,T), J != K, S <= T, finish(J,F), T < F.
#show start/2.
% seen: #const h=4. length(a,1). length(b,2). before(a,b).
% seen: #const h=5. length(a,2). length(b,1). length(c,2). before(c,b).
% seen: #const h=3. length(a,2). length(b,2). before(a,b).
% unseen: #const h=7. length(p,3). length(q,1). length(r,2). before(q,p). before(q,r).
