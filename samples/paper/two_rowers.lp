% Either port rower will do, together with the starboard one: (p1 + p2) * s is two causes.
% Try: causaldbg explain fwd two_rowers.lp --view merged -o fwd.svg
p1: port1.
p2: port2.
s: starb.
port :- port1.
port :- port2.
fwd :- port, starb.
