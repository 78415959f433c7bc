% A van takes two small parcels or one large one. Leaving a parcel behind costs its fee, and after
% that the load should be small. So why does clingo take the piano, for 5, and leave 8 behind?
%
%   causaldbg cost samples/delivery.lp

parcel(lamp;vase;piano).
fee(lamp,4). fee(vase,4). fee(piano,5).
size(lamp,1). size(vase,1). size(piano,2).

{ load(P) : parcel(P) }.
:- #sum { S,P : load(P), size(P,S) } > 2.
left(P) :- parcel(P), not load(P).

:~ left(P), fee(P,F). [F@2]
:~ load(P), size(P,S). [S@1,P]
#show load/1.
