watch(Goal) :- setup_call_catcher_cleanup(true, Goal, Reason, writeln(Reason)).
cut_in_clause :- watch(member(_, [a,b])), !, writeln(after).

%?- watch(true), \+ watch(fail).
%   exit
%   fail
%   true.

%?- cut_in_clause.
%   !
%   after
%   true.

%?- catch((watch(member(_, [a,b])), throw(up)), up, writeln(caught)).
%   exception(up)
%   caught
%   true.

%?- catch(call_with_time_limit(0.01, watch((repeat, fail))), time_limit_exceeded, true).
%   exception(time_limit_exceeded)
%   true.
