% A family tree: facts, and rules that build on them.
%
% Run `hornet examples/family.pl`, and try these queries.

%?- ancestor(tom, Who).
%   Who = bob ;
%   Who = liz ;
%   Who = ann ;
%   Who = pat ;
%   Who = jim ;
%   false.

%?- mother(Mother, bob).
%   Mother = pam ;
%   false.

%?- sibling(ann, Sibling).
%   Sibling = pat.

%?- setof(Child, grandparent(tom, Child), Grandchildren).
%   Grandchildren = [ann, pat].

%?- ancestor(jim, tom).
%   false.

% parent(Parent, Child)
parent(pam, bob).
parent(tom, bob).
parent(tom, liz).
parent(bob, ann).
parent(bob, pat).
parent(pat, jim).

female(pam).
female(liz).
female(ann).
female(pat).

male(tom).
male(bob).
male(jim).

mother(Mother, Child) :- parent(Mother, Child), female(Mother).
father(Father, Child) :- parent(Father, Child), male(Father).

grandparent(Elder, Child) :- parent(Elder, Parent), parent(Parent, Child).

sibling(One, Other) :- parent(Parent, One), parent(Parent, Other), One \== Other.

ancestor(Elder, Person) :- parent(Elder, Person).
ancestor(Elder, Person) :- parent(Elder, Child), ancestor(Child, Person).
