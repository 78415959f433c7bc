#include <incmode>.
#program step(t).
p(t) :- p(t-1).
#include "other.lp".
q.
~~~#program check(t).
a: r :- query(t).