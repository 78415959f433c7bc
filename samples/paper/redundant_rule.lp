% p has infinitely many proofs, and the first absorbs the rest: a + a·b + a·b·b + … = a.
% Try: causaldbg redundancy redundant_rule.lp
a: p.
b: p :- p.
