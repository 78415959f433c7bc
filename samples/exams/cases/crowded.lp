slot(1..2). takes(ann,(art;law;zoo)).
%!expect unsat.
