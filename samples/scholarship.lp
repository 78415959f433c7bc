% Who gets a scholarship? With --prose, the comments that start with %! turn the answer into a letter.
%
%   causaldbg explain 'refused("Maria")' samples/scholarship.lp --prose -o letter.md

applicant("Maria"; "Tomas").
compulsory("Logic"; "Ethics").
mark("Maria","Logic",43). mark("Maria","Ethics",71). income("Maria",38200).
mark("Tomas","Logic",62). mark("Tomas","Ethics",90). income("Tomas",21500).
referee("Maria","Dr Okafor"). referee("Tomas","Dr Lindqvist").

%!trace_rule {"The pass mark is 50"}.
passed(A,C) :- mark(A,C,M), M >= 50.

%!trace_rule {"Every compulsory course must be passed"}.
refused(A) :- applicant(A), compulsory(C), not passed(A,C).
%!trace_rule {"The household's income may be at most EUR 30000 a year"}.
refused(A) :- income(A,I), I > 30000.
%!trace_rule {"An application needs a reference"}.
refused(A) :- applicant(A), not referee(A,_).

awarded(A) :- applicant(A), not refused(A).

%!trace {refused(A), "We cannot offer % a scholarship", A}.
%!trace {awarded(A), "We are pleased to offer % a scholarship", A}.
%!trace {not refused(A), "% meets all our conditions", A}.
%!trace {compulsory(C), "% is a compulsory course", C}.
%!trace {passed(A,C), "% passed %", A, C}.
%!trace {not passed(A,C), "% did not pass %", A, C}.
%!trace {mark(A,C,M), "The mark in % was %", C, M}.
%!trace {income(A,I), "%'s household has an income of EUR %", A, I}.
%!trace {referee(A,R), "% wrote a reference for %", R, A}.
%!trace {not referee(A,_), "We have no reference for %", A}.
