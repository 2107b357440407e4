:- initialization(say(after)).
:- initialization(writeln(now), now).
:- writeln(directive).
?- writeln(question).

say(Word) :- writeln(Word).

%?- true.
%   now
%   directive
%   question
%   after
%   true.
