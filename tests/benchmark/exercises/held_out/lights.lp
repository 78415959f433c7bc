time(1..h).
1 { press(S,T) : switch(S) } 1 :- time(T).
flips(L,T) :- press(S,T), wired(S,L).
on(L,0) :- lit(L).
on(L,T) :- flips(L,T), not on(L,T-1).
on(L,T) :- on(L,T-1), not flips(L,T), time(T).
:- lamp(L), not on(L,h).
#show press/2.
% seen: #const h=2. switch(a;b;c). lamp(1..3). wired(a,(1;2)). wired(b,3). wired(c,(2;3)). lit(4).
% seen: #const h=3. switch(a;b). lamp(1..2). wired(a,1). wired(b,(1;2)). lit(2).
% seen: #const h=1. switch(a;b). lamp(1..2). wired(a,1). wired(b,(1;2)). lit(2).
% unseen: #const h=4. switch(p;q;r). lamp(x;y;z). wired(p,(x;y)). wired(q,y). wired(r,(y;z)). lit(y).
