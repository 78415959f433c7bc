% Why was a loan refused? The comments that start with %! are xclingo's: they turn steps into
% sentences, and name the atoms to explain.
%
%   causaldbg explain samples/loan.lp
%   causaldbg explain samples/loan.lp --brief --detail labels -o loan.svg

applicant(ada; ben).
income(ada,5200).  instalment(ada,900).
income(ben,2400).  instalment(ben,1100).
missed(ben,march). missed(ben,june).

%!trace {income(P,I), "% earns % a month", P, I}.
%!trace {instalment(P,R), "% would repay % a month", P, R}.
%!trace {missed(P,M), "% missed a payment in %", P, M}.

%!trace_rule {"that is over a third of the income"}.
risk(P,burden) :- income(P,I), instalment(P,R), 3*R > I.

%!trace_rule {"two missed payments make a bad record"}.
risk(P,record) :- applicant(P), #count { M : missed(P,M) } >= 2.

%!trace_rule {"%'s loan is refused", P}.
refused(P) :- risk(P,_), not guarantor(P).

%!trace_rule {"%'s loan is granted", P}.
granted(P) :- applicant(P), not refused(P).

#defined guarantor/1.

%!show_trace {refused(P)}.
