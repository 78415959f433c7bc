% Choose the cheapest committee that can sit: it needs a quorum, and someone who knows the law.
% Choices, an aggregate and optimisation.
%
%   causaldbg explain can_sit samples/committee.lp -o committee.svg
%   causaldbg explain can_sit samples/committee.lp --view chains -o committee.svg

#const quorum = 2.

fee(ana,3). fee(bo,2). fee(cy,6). fee(di,4).
lawyer(ana; cy).
rivals(ana,di).

{ member(P) } :- fee(P,_).
:- member(P), member(Q), rivals(P,Q).

quorate :- #count { P : member(P) } >= quorum.
advised :- member(P), lawyer(P).
can_sit :- quorate, advised.
:- not can_sit.

#minimize { F,P : member(P), fee(P,F) }.
#show member/1.
