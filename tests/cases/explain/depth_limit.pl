% call_with_depth_limit/3 gives SWI-Prolog's results.
:- ensure_loaded(family).

%?- call_with_depth_limit(true, 10, Result).
%   Result = 1.

%?- call_with_depth_limit(natural(s(s(0))), 10, Result).
%   Result = 3.

%?- call_with_depth_limit(natural(N), 3, Result).
%   N = 0, Result = 1 ;
%   N = s(0), Result = 2 ;
%   N = s(s(0)), Result = 3 ;
%   Result = depth_limit_exceeded.

%?- call_with_depth_limit(endless(0), 50, Result).
%   Result = depth_limit_exceeded.

%?- call_with_depth_limit(parent(ann, _), 10, Result).
%   false.

%?- call_with_depth_limit((append(_, _, _), fail), 10, Result).
%   Result = depth_limit_exceeded.

:- dynamic hop/2, extra/1.
:- meta_predicate twice(0).
hop(a, b).
hop(From, To) :- From == b, !, countdown(2), To = c.
hop(_, nowhere).

countdown(0) => true.
countdown(N), N > 0 => M is N - 1, countdown(M).

twice(Goal) :- Goal, Goal.
later(X) :- added_later(X).

define(Text) :- open_string(Text, Stream), load_files(later, [stream(Stream)]).

% The clauses of a dynamic predicate are read at each call, and their cuts count.
%?- call_with_depth_limit(hop(b, To), 10, Result).
%   To = c, Result = 4.

%?- call_with_depth_limit(extra(_), 5, _) ; assertz(extra(a)), call_with_depth_limit(extra(X), 5, R).
%   X = a, R = 1.

%?- call_with_depth_limit(twice(countdown(3)), 10, Result).
%   Result = 5.

%?- catch(call_with_depth_limit(countdown(-1), 10, _), error(Error, _), true).
%   Error = existence_error(matching_rule, countdown(-1)).

% findall/3 takes one level, where SWI-Prolog counts those inside it too.
%?- call_with_depth_limit(findall(N, natural(N), Ns), 4, Result).
%   Ns = [0, s(0), s(s(0))], Result = 5.

%?- call_with_depth_limit(maplist([N]>>endless(N), [0]), 20, Result).
%   Result = depth_limit_exceeded.

% Static code that is loaded or reloaded between two calls is seen.
%?- catch(call_with_depth_limit(later(_), 5, _), error(Error, _), true).
%   Error = existence_error(procedure, added_later/1).

%?- define("added_later(1) :- natural(0)."), call_with_depth_limit(later(X), 5, Result).
%   X = 1, Result = 3.

%?- define("added_later(2) :- natural(s(0))."), call_with_depth_limit(later(X), 5, Result).
%   X = 2, Result = 4.
