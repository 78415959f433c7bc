% The boat of Figure 1 moves when both rowers strike, or with a following wind.
% Try: causaldbg explain fwd boat.lp -o fwd.svg
p: port.
s: starb.
w: fwind.
a: fwd :- port, starb.
b: fwd :- fwind.
