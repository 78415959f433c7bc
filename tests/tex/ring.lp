% A ring of five needs three colours, which only cases show.
border(a,b; b,c; c,d; d,e; e,a).
1 { paint(C,(red;blue)) } 1 :- border(C,_).
:- border(A,B), paint(A,K), paint(B,K).
