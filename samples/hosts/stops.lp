#script (python)
from clingo import Number
def around(n): return [Number(n.number - 1), Number(n.number + 1)]
#end.

stop(4;5;9).
near(X) :- stop(X), stop(@around(X)).
