% A singleton that looks like another variable is taken for a slip.
total([], 0).
total([Head|Tail], Total) :- total(Tail, Rest), Totl is Head + Rest.
last_two(List, Result) :- append(_, [A, B], List), Result = A-B, write(Reslut).
first([First|Rest], First).
step(Acc0, Acc1) :- write(Acc0).

%?- true.
%   singletons.pl:3:49: warning: singleton variables: `Totl` and `Total` appear only once
%       3 | total([Head|Tail], Total) :- total(Tail, Rest), Totl is Head + Rest.
%         |                                                 ^^^^
%         = help: did you mean `Total`?
%   singletons.pl:4:72: warning: singleton variable: `Reslut` appears only once
%       4 | last_two(List, Result) :- append(_, [A, B], List), Result = A-B, write(Reslut).
%         |                                                                        ^^^^^^
%         = help: did you mean `Result`?
%   singletons.pl:5:14: warning: singleton variable: `Rest` appears only once
%       5 | first([First|Rest], First).
%         |              ^^^^
%         = help: if its value does not matter, write `_` or `_Rest`
%   singletons.pl:6:12: warning: singleton variable: `Acc1` appears only once
%       6 | step(Acc0, Acc1) :- write(Acc0).
%         |            ^^^^
%         = help: if its value does not matter, write `_` or `_Acc1`
%   true.
