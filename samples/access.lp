% Who may read what? This policy has a bug: Eve, an intern, can read the payroll.
%
%   causaldbg explain 'can_read(eve,payroll)' samples/access.lp -o access.svg
%
% The proof has her gain the role `staff` from `intern`, and then `finance` from `staff`. Follow it
% to the one line that is written the wrong way round.

assigned(ann,finance).
assigned(bob,engineer).
assigned(dan,finance).
assigned(eve,intern).
suspended(dan).

% inherits(A,B): whoever has role A also has role B.
inherits(intern,staff).
inherits(engineer,staff).
inherits(staff,finance).
inherits(director,finance).

grants(staff,handbook).
grants(engineer,source).
grants(finance,payroll).

role(U,R) :- assigned(U,R).
role(U,B) :- role(U,A), inherits(A,B).

can_read(U,D) :- role(U,R), grants(R,D), not suspended(U).

#show can_read/2.
