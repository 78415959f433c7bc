% A Sudoku with one clue mistyped. No two clues share a digit in a row, a column or a box, and yet
% there is no solution.
%
%   causaldbg why-unsat samples/sudoku.lp

% clue(Row,Column,Digit)
clue(1,5,5). clue(1,6,1). clue(1,7,3). clue(1,8,6). clue(1,9,9).
clue(2,2,4). clue(2,6,3).
clue(3,3,6). clue(3,5,8). clue(3,8,7).
clue(4,1,6). clue(4,4,3). clue(4,6,9).
clue(5,1,8). clue(5,2,1). clue(5,3,4). clue(5,4,5). clue(5,8,3). clue(5,9,2).
clue(6,2,5). clue(6,9,6).
clue(7,3,5).
clue(8,2,2). clue(8,4,4). clue(8,8,9). clue(8,9,1).
clue(9,5,1). clue(9,8,2).

index(1..9).
box(R,C,(R-1)/3*3 + (C-1)/3 + 1) :- index(R), index(C).

cell(R,C,D) :- clue(R,C,D).
1 { cell(R,C,D) : index(D) } 1 :- index(R), index(C).

:- index(R), index(D), 2 { cell(R,C,D) : index(C) }.
:- index(C), index(D), 2 { cell(R,C,D) : index(R) }.
:- index(B), index(D), 2 { cell(R,C,D) : box(R,C,B) }.

#show cell/3.
