% The tracer's ports, with no pause at them.
:- ensure_loaded(family).

%?- leash(-all).
%   true.

%?- trace, ancestor(bob, Who), notrace.
%      Call: (1) ancestor(bob, Who)
%      Call: (2) parent(bob, Who)
%      Exit: (2) parent(bob, ann)
%      Exit: (1) ancestor(bob, ann)
%   Who = ann ;
%   false.

%?- nodebug.
%   true.

%?- trace, \+ childless(bob), notrace.
%      Call: (1) childless(bob)
%      Call: (2) parent(_, bob)
%      Exit: (2) parent(tom, bob)
%      Call: (2) parent(bob, _)
%      Exit: (2) parent(bob, ann)
%      Fail: (1) childless(bob)
%   true.

%?- trace, safe_ratio(1, 0, Ratio), notrace.
%      Call: (1) safe_ratio(1, 0, Ratio)
%      Call: (2) ratio(1, 0, Ratio)
%      Call: (3) Ratio is 1/0
%      Exception: (3) Ratio is 1/0
%      Exception: (2) ratio(1, 0, Ratio)
%      Call: (2) Ratio = none
%      Exit: (2) none = none
%      Exit: (1) safe_ratio(1, 0, none)
%   Ratio = none.

%?- assertz((traced(X) :- parent(tom, X), trace, female(X), notrace)), traced(Who).
%      Call: (1) female(bob)
%      Fail: (1) female(bob)
%      Call: (1) female(liz)
%      Exit: (1) female(liz)
%   Who = liz.

%?- spy(female/1).
%   true.

%?- title(ann, Title), nodebug.
%    * Call: (2) female(ann)
%    * Exit: (2) female(ann)
%      Call: (2) Title = ms
%      Exit: (2) ms = ms
%      Exit: (1) title(ann, ms)
%   Title = ms.

%?- nospyall, title(ann, Title).
%   Title = ms.

%?- spy(nothing).
%   query:1:5: existence error: unknown procedure `nothing/0`
%       1 | spy(nothing).
%         |     ^^^^^^^

%?- leash(sideways).
%   query:1:1: domain error: expected a port, but found `sideways`
%       1 | leash(sideways).
%         | ^^^^^^^^^^^^^^^
