term_expansion(double(Name), [Fact, Fact]) :- Fact =.. [Name, x].
term_expansion(dropped, []).
term_expansion(word(Word), (greeting --> [Word])).
term_expansion(run(Goal), (:- Goal)).
term_expansion(end_of_file, [ended, end_of_file]).

double(twice).
dropped.
word(hello).
run(writeln(ran)).

%?- findall(_X, twice(_X), Xs), ended, \+ current_predicate(dropped/0).
%   ran
%   Xs = [x, x].

%?- phrase(greeting, Words).
%   Words = [hello].
