% q already needs p, so the premise p adds nothing to r: a * a·b = a·b.
% Try: causaldbg redundancy redundant_premise.lp
a: p.
b: q :- p.
r :- p, q.
