% Serve one dish that every guest eats. Yet fish is served, although Bo eats only soup.
guest(ann;bo). diet(ann,soup). diet(ann,fish). diet(bo,soup).

1 { serve(soup;fish) } 1.
{ candles }.

fed(G) :- diet(G,D), serve(D).
:- not fed(G) : guest(G).

#show serve/1.
