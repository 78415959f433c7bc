% A package manager. Only the office suite was asked for, so why is a Java runtime installed?
%
%   causaldbg explain 'install(jre)' samples/packages.lp

package(office;writer;sheets;spelling;grammar;dictionary;jre;fonts;game).
wanted(office).

needs(office,(writer;sheets)).
needs(writer,(spelling;fonts)).
needs(spelling,dictionary).
needs(spelling,grammar).
needs(grammar,jre).
needs(game,fonts).

{ install(P) } :- package(P).
:- wanted(P), not install(P).
:- install(P), needs(P,Q), not install(Q).

#minimize { 1,P : install(P) }.
#show install/1.
