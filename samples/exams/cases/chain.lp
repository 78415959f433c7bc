slot(1..2). takes(ann,(art;law)). takes(bo,(law;zoo)).
%!expect only "chain.txt".
