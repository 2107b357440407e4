% Any ball that nothing catches is shown at its throw.
withdraw(Amount) :- Amount > 100, throw(overdrawn(Amount)).
pay(Amount) :- withdraw(Amount), writeln(paid).

%?- pay(150).
%   thrown_balls.pl:2:35: error: nothing caught the exception `overdrawn(150)`
%       2 | withdraw(Amount) :- Amount > 100, throw(overdrawn(Amount)).
%         |                                   ^^^^^^^^^^^^^^^^^^^^^^^^
%         = in `withdraw/1`
%         = called from `pay/1` at thrown_balls.pl:3:16: withdraw(Amount)

%?- why(pay(150)).
%   thrown_balls.pl:2:35: error: nothing caught the exception `overdrawn(150)`
%       2 | withdraw(Amount) :- Amount > 100, throw(overdrawn(Amount)).
%         |                                   ^^^^^^^^^^^^^^^^^^^^^^^^
%         = in `withdraw/1`
%         = called from `pay/1` at thrown_balls.pl:3:16: withdraw(Amount)

%?- catch(pay(150), overdrawn(_), true), throw(overdrawn(1)).
%   query:1:1: error: nothing caught the exception `overdrawn(1)`
%       1 | catch(pay(150), overdrawn(_), true), throw(overdrawn(1)).
%         | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
