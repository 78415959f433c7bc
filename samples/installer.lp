% A package manager in the style of a real one: packages meet through numbered conditions, and
% auxiliary atoms carry those. samples/installer_words.lp gives it sentences from outside.
%
%   causaldbg explain 'in(hyphen)' samples/installer.lp --focus in/1

unit(office; core; hyphen; fonts; game).
request(1).        satisfies(office,1).
depends(office,2). satisfies(core,2).
depends(core,3).   satisfies(hyphen,3).
depends(core,4).   satisfies(fonts,4).
depends(game,4).

{ in(P) } :- unit(P).
active(dep,C) :- in(P), depends(P,C).
active(sat,C) :- in(P), satisfies(P,C).
:- active(dep,C), not active(sat,C).
:- request(C), not active(sat,C).

#show in/1.
