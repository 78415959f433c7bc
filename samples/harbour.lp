% Each yacht gets a berth of its own. The constraint has a bug: see docs/conjunctions.md.

yacht(gull;tern). berth(1..2). facing(bow;stern).

1 { moor(Y,B,F) : berth(B), facing(F) } 1 :- yacht(Y).

:- moor(Y1,B,F), moor(Y2,B,F), Y1 != Y2.
