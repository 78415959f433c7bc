% Both rowers obey one command, so the proof is a diamond and not a tree.
% Try: causaldbg explain fwd captain.lp -o fwd.svg
c: command.
p: port :- command.
s: starb :- command.
a: fwd :- port, starb.
