% Exams that share a student need different slots. The cases are in samples/exams/cases.
%
%   causaldbg test samples/exams/exams.lp --case samples/exams/cases

exam(E) :- takes(_,E).
1 { at(E,S) : slot(S) } 1 :- exam(E).
clash(E,F) :- takes(P,E), takes(P,F), E != F.
:- clash(E,F), at(E,S), at(F,S).
#show at/2.

%!expect never takes(P,E), takes(P,F), E != F, at(E,S), at(F,S).
