% A call to an undefined predicate is reported if a close name or another arity exists.
parent(tom, bob).
grandparent(X, Z) :- parent(X, Y), parnet(Y, Z).
is_parent(X) :- parent(X).
size(List, N) :- lenght(List, N).
children(X, All) :- findall(Y, parents(X, Y), All).
double(X, Y) :- Y is 2 * X.
doubles(Xs, Ys) :- maplist(dobule, Xs, Ys).
greeting --> [hello], noun.
nouns --> [world].
unrelated :- defined_elsewhere(1).

%?- true.
%   misspelt_call.pl:3:36: warning: `parnet/2` is not defined
%       3 | grandparent(X, Z) :- parent(X, Y), parnet(Y, Z).
%         |                                    ^^^^^^^^^^^^
%         = help: did you mean `parent/2`?
%   misspelt_call.pl:4:17: warning: `parent/1` is not defined
%       4 | is_parent(X) :- parent(X).
%         |                 ^^^^^^^^^
%         = help: did you mean `parent/2`? This call has 1 argument
%   misspelt_call.pl:5:18: warning: `lenght/2` is not defined
%       5 | size(List, N) :- lenght(List, N).
%         |                  ^^^^^^^^^^^^^^^
%         = help: did you mean `length/2`?
%   misspelt_call.pl:6:32: warning: `parents/2` is not defined
%       6 | children(X, All) :- findall(Y, parents(X, Y), All).
%         |                                ^^^^^^^^^^^^^
%         = help: did you mean `parent/2`?
%   misspelt_call.pl:8:28: warning: `dobule/2` is not defined
%       8 | doubles(Xs, Ys) :- maplist(dobule, Xs, Ys).
%         |                            ^^^^^^
%         = help: did you mean `double/2`?
%   misspelt_call.pl:9:23: warning: `noun/2` is not defined
%       9 | greeting --> [hello], noun.
%         |                       ^^^^
%         = help: did you mean `nouns/2`?
%   true.
