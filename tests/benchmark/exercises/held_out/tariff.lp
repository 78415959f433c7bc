child(P) :- age(P,A), A < 12.
senior(P) :- age(P,A), A >= 65.
reduced(P) :- child(P).
reduced(P) :- senior(P), not working(P).
pays(P,5) :- reduced(P).
pays(P,9) :- age(P,_), not reduced(P).
takings(S) :- S = #sum { F,P : pays(P,F) }.
#show pays/2. #show takings/1.
% seen: age(a,11). age(b,12). age(c,64). age(d,65). age(e,70). working(e;c).
% seen: age(f,3). age(g,5). age(h,40). age(i,80). working(h).
% unseen: age(1,10). age(2,13). age(3,66). age(4,66). age(5,12). age(6,65). working(4;1).
