% Much could stop the boat, but nothing does. The proofs show what is assumed to be absent,
% while the causes stay those of boat.lp.
% Try: causaldbg explain fwd defaults.lp
p: port.
s: starb.
w: fwind.

a: fwd :- port, starb, not ab_a.
ab_a :- anchored.
ab_a :- broken_oar1.
ab_a :- broken_oar2.

b: fwd :- fwind, not ab_b.
ab_b :- anchored.
ab_b :- holed_sail.
