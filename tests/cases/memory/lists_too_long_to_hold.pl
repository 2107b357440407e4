% A list that cannot fit is refused at once, even if nothing would keep it.

%?- catch(numlist(1, 1000000000000, _), error(resource_error(_), _), Outcome = refused).
%   Outcome = refused.
