:- else.
kept.
:- if(true).
also_kept.

%?- kept, also_kept.
%   unbalanced_conditions.pl:1:4: error: this `:- else` has no `:- if` before it
%       1 | :- else.
%         |    ^^^^
%   unbalanced_conditions.pl:3:4: error: this `:- if` has no `:- endif`
%       3 | :- if(true).
%         |    ^^^^^^^^
%   true.
