#script (python)
def around(n):
    return [n.number - 1, n.number + 1]
#end.

stop(4;5;9).
near(X) :- stop(X), stop(@around(X)).
