#const n = 2*3. #const m = n+1. [override]
p(1..n;a;"s\"";(1,);-f(#inf)). -q(|-3|**2\5,~1&2?3^4).
1 { c(X,Y) : p(Y), not d(Y) } 2 :- p(X), not not q(X,_).
a; b : c(_,_) :- 1 < #sum { X,1 : p(X); -1 : a } != 3, 1 < X < 5, r(Z) : p(Z).
#count { X : h(X) : p(X) } = 1 :- N = #min { X : p(X) }, #true.
:~ p(X). [X@1,X] #minimize { 1,X : c(X,X) }.
#external e(X) : p(X). [true] #show p/1. #show f(X) : p(X). #defined d/1.
#heuristic a. [1,sign] #edge (a,b) : a. #project a/0. %* a %* nested *% comment *%
