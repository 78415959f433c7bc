#const deadline = 6.
length(plan,2). length(build,3). length(test,2).
before(plan,build). before(build,test).

&diff { 0 - T } <= 0 :- length(T,_).
&diff { A - B } <= -L :- before(A,B), length(A,L).
&diff { T - 0 } <= E :- length(T,L), E = deadline - L.
