% Application distributes: the rule k is applied to each chain of each cause of fwd.
% Try: causaldbg explain wake wake.lp --view chains -o wake.svg
p: port.
s: starb.
w: fwind.
fwd :- port, starb.
fwd :- fwind.
k: wake :- fwd.
