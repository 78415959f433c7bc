% The paper's first program labels only its facts, so the rules leave no mark on the causes.
% Try: causaldbg explain fwd boat_facts.lp
p: port.
s: starb.
w: fwind.
fwd :- port, starb.
fwd :- fwind.
