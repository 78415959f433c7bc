row(1..n).
1 { queen(R,C) : row(C) } 1 :- row(R).
:- queen(R1,C), queen(R2,C), R1 != R2.
:- queen(R1,C1), queen(R2,C2), R1 < R2, R2-R1 = |C2-C1|.
#show queen/2.
% seen: #const n=4.
% seen: #const n=5.
% seen: #const n=3.
% unseen: #const n=6.
% unseen: #const n=1.
