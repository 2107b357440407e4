:- if(fail).
branch(first).
this is not ( Prolog.
:- if(true).
branch(nested_in_skipped).
:- endif.
:- elif(exists_source(library(lists))).
branch(second).
:- if(current_predicate(nothing/0)).
branch(nested_first).
:- else.
branch(nested_else).
:- endif.
:- elif(true).
branch(third).
:- else.
branch(last).
:- endif.

%?- branch(Which).
%   Which = second ;
%   Which = nested_else.
