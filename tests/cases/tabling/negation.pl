:- table liar/0, tally/1, choosy/0, reaches/2, isolated/1.

liar :- \+ liar.
tally(N) :- findall(M, tally(M), All), length(All, N).
choosy :- ( choosy -> fail ; true ).

reaches(X, Z) :- reaches(X, Y), edge(Y, Z).
reaches(X, Y) :- edge(X, Y).
isolated(X) :- member(X, [a, b, c]), tnot(reaches(a, X)).

edge(a, b).
edge(b, a).

%?- isolated(X).
%   X = c.

%?- catch(liar, error(Error, _), true).
%   Error = permission_error(negate_or_aggregate, incomplete_table, user:liar).

%?- catch(tally(_), error(permission_error(_, What, _), _), true).
%   What = incomplete_table.

%?- catch(choosy, error(permission_error(_, What, _), _), true).
%   What = incomplete_table.
