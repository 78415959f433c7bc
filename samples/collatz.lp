% Halve an even number, and triple an odd one and add 1. From 77031 it takes 350 steps to reach 1,
% so the proof is folded.
%
%   causaldbg explain 'visits(1)' samples/collatz.lp -o collatz.svg
%   causaldbg explain 'visits(1)' samples/collatz.lp -c start=6

#const start = 77031.

begin :: visits(start).
halve :: visits(N/2) :- visits(N), N \ 2 = 0.
triple :: visits(3*N+1) :- visits(N), N \ 2 = 1, N > 1.
