% whynot/1 follows a failure down to the missing facts.
:- ensure_loaded(family).

%?- whynot(ancestor(bob, liz)).
%   ancestor(bob, liz) fails
%   ├─ ancestor(Elder, Person) matches, but                      % family.pl:7
%   │  └─ parent(bob, liz) fails: no clause matches
%   │     ├─ parent(tom, bob): argument 1 is tom, not bob        % family.pl:1
%   │     ├─ parent(tom, liz): argument 1 is tom, not bob        % family.pl:2
%   │     └─ parent(bob, ann): argument 2 is ann, not liz        % family.pl:3
%   └─ ancestor(Elder, Person) matches, but                      % family.pl:8
%      └─ ancestor(ann, liz) fails                               % with Child = ann
%         ├─ ancestor(Elder, Person) matches, but                % family.pl:7
%         │  └─ parent(ann, liz) fails: no clause matches
%         │     ├─ parent(tom, bob): argument 1 is tom, not ann  % family.pl:1
%         │     ├─ parent(tom, liz): argument 1 is tom, not ann  % family.pl:2
%         │     └─ parent(bob, ann): argument 1 is bob, not ann  % family.pl:3
%         └─ ancestor(Elder, Person) matches, but                % family.pl:8
%            └─ parent(ann, Child) fails: no clause matches
%               ├─ parent(tom, bob): argument 1 is tom, not ann  % family.pl:1
%               ├─ parent(tom, liz): argument 1 is tom, not ann  % family.pl:2
%               └─ parent(bob, ann): argument 1 is bob, not ann  % family.pl:3
%   true.

%?- whynot(childless(bob)).
%   childless(bob) fails
%   └─ childless(Person) matches, but  % family.pl:10
%      └─ \+ parent(bob, _) fails, because this holds:
%         └─ parent(bob, ann)          % fact, family.pl:3
%   true.

%?- whynot((first_child(tom, Child), female(Child))).
%   first_child(tom, Child), female(Child) has no answer
%   └─ female(bob) fails: no clause matches        % with Child = bob
%      ├─ female(liz): argument 1 is liz, not bob  % family.pl:4
%      └─ female(ann): argument 1 is ann, not bob  % family.pl:5
%   true.

%?- whynot(title(liz, mr)).
%   title(liz, mr) fails
%   └─ title(Person, Title) matches, but  % family.pl:12
%      └─ mr = ms is false
%   true.

%?- whynot(only_daughters(tom)).
%   only_daughters(tom) fails
%   └─ only_daughters(Parent) matches, but               % family.pl:14
%      └─ forall(parent(tom, Child), female(Child)) fails
%         └─ female(bob) fails: no clause matches        % with Child = bob
%            ├─ female(liz): argument 1 is liz, not bob  % family.pl:4
%            └─ female(ann): argument 1 is ann, not bob  % family.pl:5
%   true.

%?- whynot(natural(s(one))).
%   natural(s(one)) fails
%   ├─ natural(0): argument 1 is 0, not s(one)           % family.pl:16
%   └─ natural(s(N)) matches, but                        % family.pl:17
%      └─ natural(one) fails: no clause matches
%         ├─ natural(0): argument 1 is 0, not one        % family.pl:16
%         └─ natural(s(N)): argument 1 is s(N), not one  % family.pl:17
%   true.

%?- whynot(phrase(greeting, [hello, there])).
%   phrase(greeting, [hello, there]) has no answer
%   └─ greeting([hello, there], []) fails
%      └─ greeting([hello|S0], S1) matches, but  % family.pl:33
%         └─ who([there], []) fails: no clause matches
%            └─ who([world|S0], S0): argument 1 holds world, not there  % family.pl:34
%   true.

%?- whynot(reaches(c, a)).
%   reaches(c, a) fails
%   ├─ reaches(X, Y) matches, but                      % family.pl:24
%   │  └─ reaches(c, Z) fails
%   │     ├─ reaches(X, Y) matches, but                % family.pl:24
%   │     │  └─ reaches(c, Z) leads back to a goal above
%   │     └─ reaches(X, Y) matches, but                % family.pl:25
%   │        └─ link(c, Y) fails: no clause matches
%   │           ├─ link(a, b): argument 1 is a, not c  % family.pl:26
%   │           ├─ link(b, a): argument 1 is b, not c  % family.pl:27
%   │           └─ link(b, c): argument 1 is b, not c  % family.pl:28
%   └─ reaches(X, Y) matches, but                      % family.pl:25
%      └─ link(c, a) fails: no clause matches
%         ├─ link(a, b): argument 1 is a, not c        % family.pl:26
%         ├─ link(b, a): argument 1 is b, not c        % family.pl:27
%         └─ link(b, c): argument 1 is b, not c        % family.pl:28
%   true.

%?- whynot(ratio(1, 0, _)).
%   ratio(1, 0, _) ends in an exception
%   └─ ratio(A, B, Ratio) matches, but  % family.pl:20
%      └─ Ratio is 1/0 raises an error: division by zero
%   true.

%?- whynot(parnet(tom, _)).
%   parnet(tom, _) raises an error: unknown procedure `parnet/2`
%   └─ did you mean `parent/2`?
%   true.

%?- whynot(kind([a, b], _)).
%   kind([a, b], _) raises an error: no `=>` rule matches `kind([a, b], _)`
%   └─ kind([_|Rest], Kind) matches, but  % family.pl:31
%      └─ [b] == [] is false
%   true.

%?- whynot((dif(Who, bob), dif(Who, liz), parent(tom, Who))).
%   dif(Who, bob), dif(Who, liz), parent(tom, Who) has no answer
%   └─ parent(tom, Who) fails: no clause matches
%      ├─ parent(tom, bob): a constraint on the goal's variables refuses it  % family.pl:1
%      ├─ parent(tom, liz): a constraint on the goal's variables refuses it  % family.pl:2
%      └─ parent(bob, ann): argument 1 is bob, not tom  % family.pl:3
%   true.

%?- whynot(parent(liz, ann), [width(1)]).
%   parent(liz, ann) fails: no clause matches
%   ├─ parent(bob, ann): argument 1 is bob, not liz  % family.pl:3
%   └─ ... and 2 more clauses                        % see the option width(N)
%   true.

%?- whynot(endless(0), [steps(1000), depth(2)]).
%   endless(0) had not ended
%   └─ endless(N) matches, but        % family.pl:18
%      └─ endless(1) had not ended    % with Next = 1
%         └─ endless(N) matches, but  % family.pl:18
%            └─ ...                   % deeper calls are not shown; see the option depth(N)
%   ... stopped after 1,000 steps; the limit is steps(1000)
%   true.

%?- whynot(ancestor(tom, Who)).
%   ancestor(tom, bob) does succeed; why/1 shows how.
%   true.
