slot(1..3). takes(ann,(art;law)). takes(bo,gym).
%!expect count 18.
%!expect some at(art,S), at(gym,S).
