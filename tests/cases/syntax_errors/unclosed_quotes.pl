% A quote that runs away does not take the following clauses with it.

%?- say(X).
%   unclosed_quotes.pl:23:5: syntax error: this quote is never closed
%      23 | say('hello).
%         |     ^
%         = help: end the text with ', and write \' for one inside it
%   unclosed_quotes.pl:25:9: syntax error: this ' ends the quoted text
%      25 | say('don't').
%         |         ^
%         = help: write \' to keep it inside, or add a comma after it
%   unclosed_quotes.pl:26:5: syntax error: this quote is never closed
%      26 | say("bye).
%         |     ^
%         = help: end the text with ", and write \" for one inside it
%   unclosed_quotes.pl:28:1: syntax error: this comment is never closed
%      28 | /* to do
%         | ^^
%         = help: end it with `*/`; a `/*` inside it needs a `*/` of its own
%   X = one ;
%   X = two.

say('hello).
say('one').
say('don't').
say("bye).
say('two').
/* to do
say(three).
