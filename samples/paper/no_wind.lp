% With no wind, the rowers are the only cause, and both are necessary.
% Try: causaldbg influence fwd no_wind.lp
p: port.
s: starb.
fwd :- port, starb.
fwd :- fwind.
