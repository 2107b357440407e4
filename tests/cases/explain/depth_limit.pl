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
