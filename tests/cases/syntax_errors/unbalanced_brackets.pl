% An open bracket is marked where it opened.

total(Sum) :-
    sum_list([1, 2, 3, Sum).
pair(f(a, b).
pair(g(a, b)
pair(a)).
pair(a].
pair([a|b, c]).
pair(kept).

%?- pair(X).
%   unbalanced_brackets.pl:4:14: syntax error: this `[` is never closed
%       4 |     sum_list([1, 2, 3, Sum).
%         |              ^
%         = help: add the missing `]`
%   unbalanced_brackets.pl:5:5: syntax error: this `(` is never closed
%       5 | pair(f(a, b).
%         |     ^
%         = help: add the missing `)`
%   unbalanced_brackets.pl:6:5: syntax error: this `(` is never closed
%       6 | pair(g(a, b)
%         |     ^
%         = help: add the missing `)`
%   unbalanced_brackets.pl:7:8: syntax error: this `)` closes nothing
%       7 | pair(a)).
%         |        ^
%         = help: remove it, or add the missing `(`
%   unbalanced_brackets.pl:8:7: syntax error: this `]` does not match the open `(`
%       8 | pair(a].
%         |       ^
%         = help: write `)` here
%   unbalanced_brackets.pl:9:10: syntax error: only one term may follow the `|` of a list
%       9 | pair([a|b, c]).
%         |          ^
%         = help: put all items before the bar, as in `[First, Second|Rest]`
%   X = kept.
