% Sentences for samples/installer.lp, which stays as it is. To clingo, this file is empty.
%
%   causaldbg explain 'in(hyphen)' samples/installer.lp samples/installer_words.lp --prose

%!trace {in(P), "% is installed", P}.
%!trace {not in(P), "% is not installed", P}.
%!trace {request(C), "you asked for %", P} :- satisfies(P,C).
%!trace {depends(P,C), "% needs %", P, Q} :- satisfies(Q,C).
