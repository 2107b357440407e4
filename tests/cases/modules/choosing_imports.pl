:- use_module(parts/geometry).
:- use_module(parts/shapes, except([area/2, twice/1 as again])).
:- use_module(library(lists), [last/2 as final, memberchk/2]).

%?- volume(2, Volume), surface(square(3), Area), again(true), final([a, b], Last).
%   Volume = 8, Area = 9, Last = b.

%?- catch(area(_, _), error(Error, _), true).
%   Error = existence_error(procedure, area/2).

%?- use_module(parts/shapes, [nothing/1]).
%   warning: the module `shapes` does not export `nothing/1`
%   true.
