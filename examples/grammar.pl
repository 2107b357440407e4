% A grammar for a little English. The same rules parse sentences and generate them.

%?- phrase(sentence(Tree), [the, cat, sees, birds]).
%   Tree = see(the(cat), some(bird)) ;
%   false.

%?- phrase(sentence(_), [the, cats, sees, birds]).
%   false.

%?- phrase(sentence(chase(a(dog), the(cat))), Words).
%   Words = [a, dog, chases, the, cat] ;
%   Words = [a, dog, chases, the, cats] ;
%   false.

%?- phrase(sentence(_), [dogs, Verb, a, bird]).
%   Verb = see ;
%   Verb = chase ;
%   false.

% The subject and the verb share Number, so they must agree.
sentence(Tree) -->
    noun_phrase(Number, Subject),
    verb(Number, Subject, Object, Tree),
    noun_phrase(_, Object).

noun_phrase(Number, the(Noun)) --> [the], noun(Number, Noun).
noun_phrase(singular, a(Noun)) --> [a], noun(singular, Noun).
noun_phrase(plural, some(Noun)) --> noun(plural, Noun).

noun(singular, Noun) --> [Noun], { plural(Noun, _) }.
noun(plural, Noun) --> [Word], { plural(Noun, Word) }.

verb(singular, Subject, Object, see(Subject, Object)) --> [sees].
verb(plural, Subject, Object, see(Subject, Object)) --> [see].
verb(singular, Subject, Object, chase(Subject, Object)) --> [chases].
verb(plural, Subject, Object, chase(Subject, Object)) --> [chase].

plural(cat, cats).
plural(dog, dogs).
plural(bird, birds).
