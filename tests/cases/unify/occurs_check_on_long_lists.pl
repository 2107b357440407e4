%options --occurs-check
% A long list is found to be ground in one loop, which must see all that a full walk would.

long(List, Tail) :- numlist(1, 1000, Numbers), append(Numbers, Tail, List).

% The variable stands in a structure, so its binding is checked.
check(Term) :- Holder = holder(_), arg(1, Holder, Variable), Variable = f(Term).

%?- \+ ( long(List, Tail), Tail = List ).
%   true.

%?- \+ ( long(List, [g(X), last]), X = List ).
%   true.

% It was ground only until backtracking.
%?- \+ ( long(List, Tail), ( Tail = [], check(List), fail ; Tail = f(List) ) ).
%   true.

%?- \+ ( long(List, [X|Rest]), long(Rest, []), ( X = a, check(List), fail ; X = List ) ).
%   true.

% A cycle that was there before neither hangs the check nor hides a variable.
ring(Item, List) :-
    set_prolog_flag(occurs_check, false),
    long(List, [Item|Ring]),
    long(Ring, Ring),
    set_prolog_flag(occurs_check, true).

%?- \+ \+ ( ring(a, List), check(List) ).
%   true.

%?- \+ ( ring(X, List), X = f(List) ).
%   true.
