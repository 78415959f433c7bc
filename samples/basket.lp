% Spend at most 9. Yet tea and cake, at 5 each, end up in one basket.
price(tea,5). price(cake,5). price(jam,3).

{ buy(I) } :- price(I,_).

:- not buy(tea).
:- #sum { P : price(I,P), buy(I) } > 9.
