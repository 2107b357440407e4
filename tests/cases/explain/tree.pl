% sld_tree/1 draws the whole search.
:- ensure_loaded(family).

%?- sld_tree(ancestor(bob, Who)).
%   ancestor(bob, Who)
%   ├─ family.pl:7  {Elder = bob, Person = Who}
%   │  parent(bob, Who)
%   │  └─ family.pl:3  {Who = ann}
%   │     ✓ success: Who = ann
%   └─ family.pl:8  {Elder = bob, Person = Who}
%      parent(bob, Child), ancestor(Child, Who)
%      └─ family.pl:3  {Child = ann}
%         ancestor(ann, Who)
%         ├─ family.pl:7  {Elder_3 = ann, Person_3 = Who}
%         │  parent(ann, Who)  ✗ failure
%         └─ family.pl:8  {Elder_3 = ann, Person_3 = Who}
%            parent(ann, Child_3), ancestor(Child_3, Who)  ✗ failure
%   true.

%?- sld_tree(first_child(tom, Child)).
%   first_child(tom, Child)
%   └─ family.pl:11  {Parent = tom, Child_1 = Child}
%      parent(tom, Child), !
%      ├─ family.pl:1  {Child = bob}
%      │  !
%      │  └─ !
%      │     ✓ success: Child = bob
%      └─ family.pl:2  ✂ cut
%   true.

%?- sld_tree(childless(Who)).
%   childless(Who)
%   └─ family.pl:10  {Person = Who}
%      parent(_, Who), \+ parent(Who, _)
%      ├─ family.pl:1  {Who = bob}
%      │  \+ parent(bob, _)
%      │  ├─ subgoal
%      │  │  parent(bob, _)
%      │  │  └─ family.pl:3
%      │  │     ✓ proved
%      │  └─ proved, so the negation fails  ✗ failure
%      ├─ family.pl:2  {Who = liz}
%      │  \+ parent(liz, _)
%      │  ├─ subgoal
%      │  │  parent(liz, _)  ✗ failure
%      │  └─ no proof, so go on
%      │     ✓ success: Who = liz
%      └─ family.pl:3  {Who = ann}
%         \+ parent(ann, _)
%         ├─ subgoal
%         │  parent(ann, _)  ✗ failure
%         └─ no proof, so go on
%            ✓ success: Who = ann
%   true.

%?- sld_tree(title(liz, Title)).
%   title(liz, Title)
%   └─ family.pl:12  {Person = liz, Title_1 = Title}
%      (female(liz) -> Title = ms ; Title = mr)
%      ├─ if
%      │  female(liz), !, Title = ms
%      │  └─ family.pl:4
%      │     !, Title = ms
%      │     └─ then
%      │        Title = ms
%      │        └─ built in  {Title = ms}
%      │           ✓ success: Title = ms
%      └─ else  ✂ cut
%   true.

%?- sld_tree(daughters(tom, All)).
%   daughters(tom, All)
%   └─ family.pl:13  {Parent = tom, All_1 = All}
%      findall(Child, (parent(tom, Child), female(Child)), All)
%      ├─ subgoal
%      │  parent(tom, Child), female(Child)
%      │  ├─ family.pl:1  {Child = bob}
%      │  │  female(bob)  ✗ failure
%      │  └─ family.pl:2  {Child = liz}
%      │     female(liz)
%      │     └─ family.pl:4
%      │        ✓ proved
%      └─ built in  {All = [liz]}
%         ✓ success: All = [liz]
%   true.

%?- sld_tree(safe_ratio(1, 0, Ratio)).
%   safe_ratio(1, 0, Ratio)
%   └─ family.pl:21  {A = 1, B = 0, Ratio_1 = Ratio}
%      catch(ratio(1, 0, Ratio), error(_, _), Ratio=none)
%      ├─ call
%      │  ratio(1, 0, Ratio)
%      │  └─ family.pl:20  {A_3 = 1, B_3 = 0, Ratio_3 = Ratio}
%      │     Ratio is 1/0  ! exception: evaluation_error(zero_divisor)
%      └─ recover
%         Ratio = none
%         └─ built in  {Ratio = none}
%            ✓ success: Ratio = none
%   true.

%?- sld_tree((member(X, [1, 2, 3]), X > 1, !)).
%   member(X, [1, 2, 3]), X > 1, !
%   ├─ built in  {X = 1}
%   │  1 > 1, !  ✗ failure
%   ├─ built in  {X = 2}
%   │  2 > 1, !
%   │  └─ built in
%   │     !
%   │     └─ !
%   │        ✓ success: X = 2
%   └─ more answers  ✂ cut
%   true.

%?- sld_tree((dif(Who, bob), parent(tom, Who))).
%   dif(Who, bob), parent(tom, Who)
%   └─ built in
%      parent(tom, Who)
%      └─ family.pl:2  {Who = liz}
%         ✓ success: Who = liz
%   true.

%?- sld_tree(reaches(b, c)).
%   reaches(b, c)
%   └─ table
%      ✓ success
%   true.

%?- sld_tree(natural(N), [depth(2), steps(100)]).
%   natural(N)
%   ├─ family.pl:16  {N = 0}
%   │  ✓ success: N = 0
%   └─ family.pl:17  {N = s(N_1)}
%      natural(N_1)
%      ├─ family.pl:16  {N_1 = 0}
%      │  ✓ success: N = s(0)
%      └─ family.pl:17  {N_1 = s(N_2)}
%         natural(N_2)  ... goes on, perhaps for ever (98 answers found there)
%   ... stopped after 100 steps; the limit is steps(100)
%   true.

%?- sld_tree(natural(N), [nodes(4)]).
%   natural(N)
%   ├─ family.pl:16  {N = 0}
%   │  ✓ success: N = 0
%   └─ family.pl:17  {N = s(N_1)}
%      natural(N_1)
%      ├─ family.pl:16  {N_1 = 0}
%      │  ✓ success: N = s(0)
%      └─ family.pl:17
%         ... the search stops here
%   ... stopped after 4 nodes; the limit is nodes(4)
%   true.

%?- sld_tree((ratio(1, 0, _) ; true)).
%   (ratio(1, 0, _) ; true)
%   ├─ either
%   │  ratio(1, 0, _)
%   │  └─ family.pl:20  {A = 1, B = 0}
%   │     Ratio is 1/0  ! exception: evaluation_error(zero_divisor)
%   └─ or  - not reached
%   family.pl:20:23: evaluation error: division by zero
%      20 | ratio(A, B, Ratio) :- Ratio is A / B.
%         |                       ^^^^^^^^^^^^^^
%         = where `A = 1` and `B = 0`
%         = in `ratio/3`
