% why/1 and proof/2 give the proof of each answer.
:- ensure_loaded(family).

%?- why(ancestor(tom, ann)).
%   ancestor(tom, ann)      % rule, family.pl:8
%   ├─ parent(tom, bob)     % fact, family.pl:1
%   └─ ancestor(bob, ann)   % rule, family.pl:7
%      └─ parent(bob, ann)  % fact, family.pl:3
%   true ;
%   false.

%?- why(childless(Who)).
%   childless(liz)        % rule, family.pl:10
%   ├─ parent(tom, liz)   % fact, family.pl:2
%   └─ \+ parent(liz, _)  % negation as failure
%   Who = liz ;
%   childless(ann)        % rule, family.pl:10
%   ├─ parent(bob, ann)   % fact, family.pl:3
%   └─ \+ parent(ann, _)  % negation as failure
%   Who = ann.

%?- why(title(bob, Title)).
%   title(bob, mr)     % rule, family.pl:12
%   ├─ \+ female(bob)  % negation as failure
%   └─ mr = mr         % built in
%   Title = mr.

%?- why(daughters(tom, All)).
%   daughters(tom, [liz])                                          % rule, family.pl:13
%   └─ findall(Child, (parent(tom, Child), female(Child)), [liz])  % built in
%   All = [liz].

%?- why(maplist(female, [liz, ann])).
%   maplist(female, [liz, ann])  % built in
%   ├─ female(liz)               % fact, family.pl:4
%   └─ female(ann)               % fact, family.pl:5
%   true.

%?- why((first_child(tom, Child), dif(Other, Child))).
%   first_child(tom, bob), dif(Other, bob)
%   ├─ first_child(tom, bob)  % rule, family.pl:11
%   │  └─ parent(tom, bob)    % fact, family.pl:1
%   └─ dif(Other, bob)        % built in
%   Child = bob, dif(Other, bob).

%?- why(safe_ratio(1, 0, Ratio)).
%   safe_ratio(1, 0, none)  % rule, family.pl:21
%   └─ none = none          % built in
%   Ratio = none.

%?- why(reaches(a, c)).
%   reaches(a, c)     % rule, family.pl:24
%   ├─ reaches(a, b)  % rule, family.pl:25
%   │  └─ link(a, b)  % fact, family.pl:26
%   └─ link(b, c)     % fact, family.pl:28
%   true.

%?- why(kind([x], Kind)).
%   kind([x], single)   % rule, family.pl:31
%   ├─ [] == []         % built in
%   └─ single = single  % built in
%   Kind = single.

%?- why(phrase(greeting, Words)).
%   phrase(greeting, [hello, world])
%   └─ greeting([hello, world], [])  % rule, family.pl:33
%      └─ who([world], [])           % fact, family.pl:34
%   Words = [hello, world].

%?- why(ancestor(ann, tom)).
%   ancestor(ann, tom) has no proof; whynot/1 says why.
%   false.

%?- why(endless(0), [steps(1000)]).
%   ... stopped after 1,000 steps; the limit is steps(1000)
%   false.

%?- why(natural(s(s(s(0)))), [depth(2)]).
%   natural(s(s(s(0))))  % rule, family.pl:17
%   └─ natural(s(s(0)))  % rule, family.pl:17
%      └─ ...            % deeper steps are not shown; see the option depth(N)
%   true.

%?- why(natural(s(s(s(0)))), [lines(2)]).
%   natural(s(s(s(0))))  % rule, family.pl:17
%   └─ natural(s(s(0)))  % rule, family.pl:17
%   ... and 2 more; the limit is lines(2)
%   true.

%?- why(ratio(1, 0, _)).
%   family.pl:20:23: evaluation error: division by zero
%      20 | ratio(A, B, Ratio) :- Ratio is A / B.
%         |                       ^^^^^^^^^^^^^^
%         = where `A = 1` and `B = 0`
%         = in `ratio/3`

%?- why(true, [colour(red)]).
%   query:1:1: domain error: expected an explanation option, but found `colour(red)`
%       1 | why(true, [colour(red)]).
%         | ^^^^^^^^^^^^^^^^^^^^^^^^

%?- proof(ancestor(tom, liz), proof(Goal, clause(_, Line), [proof(Below, _, [])])).
%   Goal = ancestor(tom, liz), Line = 7, Below = parent(tom, liz) ;
%   false.

%?- catch(proof(endless(0), _, [steps(10)]), error(Error, _), true).
%   Error = resource_error(explanation_steps).
