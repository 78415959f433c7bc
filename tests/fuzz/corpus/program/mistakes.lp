p(X :- q.
r("a) s.
#hide.
#script (lua) x #end.
&a { 1 } :- @f(1).
