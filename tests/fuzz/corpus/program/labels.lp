a: p. (a+b)·c :: q ← p ∧ ¬ r. 0 :: r. "text" :: ⊥ ← r.
via(S,T) :: reach(T) :- reach(S), track(S,T).
%!label step(X)
s(X) :- t(X).
%!trace_rule {"% is here", X}.
t(X) :- u(X).
%!trace {t(X), "t %", X} :- u(X).
%!show_trace s(X) : t(X).
%!mute {u(X)}.
%!mute_body.
u(1).
