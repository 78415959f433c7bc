#script (python)
def f(x): return [x, "%* . #show"]
#end.
#theory t { e { - : 1, unary; .. : 0, binary, left }; &a/1 : e, {<=, =:}, e, any; &s/0 : e, directive }.
#const k = @g. #const j = k + @f(1).
p(@f(X;1,2), j) :- q(X), not r(@f(@g(1..2))), 1 { s(@f(Y)) : t(Y) } @g.
&a(X) { -X .. f(k, [1, "s"], {2}), (Y,) : q(Y), not r(Y); : q(1) } =: -3 :- q(X).
w :- &a(1) { x } <= 0x1F; not not &a(2), not &a(3) { }.
&s { x/0 }.
#program step(t, u).
v(t) :- &a(t) { u - 1 } <= t, q(u).
