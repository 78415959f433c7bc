index(1..n).
1 { cell(R,C,V) : index(V) } 1 :- index(R), index(C).
:- cell(R,C,V), cell(R,D,V), C != D.
:- cell(R,C,V), cell(S,C,V), R != S.
:- given(R,C,V), not cell(R,C,V).
#show cell/3.
% seen: #const n=3. given(1,2,3).
% seen: #const n=2. given(1,1,2).
% seen: #const n=3. given(1,1,1). given(2,3,1). given(3,1,2).
% unseen: #const n=4. given(1,C,C) :- C = 1..4. given(2,1,3). given(3,2,1).
