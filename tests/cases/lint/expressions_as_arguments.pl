% `N - 1` is a slip where a number is wanted, but not where the callee expects an expression.
%options --stack-limit 16M
factorial(0, 1).
factorial(N, F) :- factorial(N - 1, G), F is N * G.

ancestor(Elder, Person) :- ancestor(Elder, Parent), parent(Parent, Person).
parent(tom, bob).

sum_question(A, B) :- A > 0, B > 0, Sum = A + B, show(Sum).
show(Expression) :- Value is Expression, format("~w = ~w~n", [Expression, Value]).

makes_24(A, B) :- number(A), number(B), Product = A * B, is_24(Product).
is_24(Expression) :- Expression =:= 24.

countdown(0) :- !.
countdown(Count) :- N is Count, N > 0, countdown(N - 1).

%?- factorial(3, _).
%   expressions_as_arguments.pl:4:20: warning: arguments are not evaluated: this passes the term `N-1`, not its value
%       4 | factorial(N, F) :- factorial(N - 1, G), F is N * G.
%         |                    ^^^^^^^^^^^^^^^^^^^
%         = help: compute it first, as in `Next is N-1`, and pass `Next`
%   expressions_as_arguments.pl:6:28: warning: left recursion: `ancestor/2` calls itself before anything else, and never ends
%       6 | ancestor(Elder, Person) :- ancestor(Elder, Parent), parent(Parent, Person).
%         |                            ^^^^^^^^^^^^^^^^^^^^^^^
%         = help: reorder the goals, so that one that makes progress comes first
%         = help: or add `:- table ancestor/2.` above its clauses
%   expressions_as_arguments.pl:4:20: resource error: stack overflow: this clause of `factorial/2` calls itself over and over
%       4 | factorial(N, F) :- factorial(N - 1, G), F is N * G.
%         |                    ^^^^^^^^^^^^^^^^^^^
%         = in `factorial/2`
%         = help: `N-1` is passed as a term: compute its value first, with `is`
%         = help: if the program does need more, raise the limit with --stack-limit

%?- ancestor(tom, _).
%   expressions_as_arguments.pl:6:28: resource error: stack overflow: this clause of `ancestor/2` calls itself over and over
%       6 | ancestor(Elder, Person) :- ancestor(Elder, Parent), parent(Parent, Person).
%         |                            ^^^^^^^^^^^^^^^^^^^^^^^
%         = in `ancestor/2`
%         = help: left recursion: reorder the goals, so that one that makes progress comes first, or add `:- table ancestor/2.`
%         = help: if the program does need more, raise the limit with --stack-limit
