% Colour the map of western and central Europe so that neighbours differ. Three colours are one too
% few. Which countries are to blame?
%
%   causaldbg why-unsat samples/colouring.lp -o colouring.svg

border(portugal,spain).
border(spain,(andorra;france)).
border(france,(andorra;belgium;germany;italy;luxembourg;monaco;switzerland)).
border(belgium,(germany;luxembourg;netherlands)).
border(germany,(austria;czechia;denmark;luxembourg;netherlands;poland;switzerland)).
border(italy,(austria;slovenia;switzerland)).
border(austria,(czechia;hungary;slovakia;slovenia;switzerland)).
border(poland,(czechia;slovakia)).
border(slovakia,(czechia;hungary)).
border(hungary,slovenia).

colour(red;green;blue).

country(C) :- border(C,_).
country(C) :- border(_,C).

1 { paint(C,K) : colour(K) } 1 :- country(C).
:- border(A,B), paint(A,K), paint(B,K).

#show paint/2.
