% A Sudoku with four digits. Why must the top right cell be 4?
%
%   causaldbg explain 'cell(1,4,4)' samples/small_sudoku.lp

% clue(Row,Column,Digit)
clue(1,2,3). clue(2,3,1). clue(3,1,4). clue(4,4,2).

index(1..4).
box(R,C,(R-1)/2*2 + (C-1)/2) :- index(R), index(C).

1 { cell(R,C,D) : index(D) } 1 :- index(R), index(C).
:- clue(R,C,D), not cell(R,C,D).
:- cell(R,C,D), cell(R,K,D), C < K.
:- cell(R,C,D), cell(S,C,D), R < S.
:- cell(R,C,D), cell(S,K,D), box(R,C,B), box(S,K,B), R < S.

#show cell/3.
