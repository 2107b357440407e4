:- module(ctypes,
          [ is_alnum/1, is_alpha/1, is_ascii/1, is_cntrl/1, is_csym/1,
            is_csymf/1, is_digit/1, is_endfile/1, is_endline/1, is_graph/1,
            is_lower/1, is_newline/1, is_period/1, is_print/1, is_punct/1,
            is_quote/1, is_space/1, is_upper/1, is_white/1, is_newpage/1,
            is_digit/3, is_paren/2, to_lower/2, to_upper/2, upper_lower/2
          ]).

% code_type/2 under the names that Quintus Prolog gave its types.

%!  is_alnum(?Code) is nondet.
%!  is_alpha(?Code) is nondet.
%!  is_ascii(?Code) is nondet.
%!  is_cntrl(?Code) is nondet.
%!  is_csym(?Code) is nondet.
%!  is_csymf(?Code) is nondet.
%!  is_digit(?Code) is nondet.
%!  is_endfile(?Code) is nondet.
%!  is_endline(?Code) is nondet.
%!  is_graph(?Code) is nondet.
%!  is_lower(?Code) is nondet.
%!  is_newline(?Code) is nondet.
%!  is_period(?Code) is nondet.
%!  is_print(?Code) is nondet.
%!  is_punct(?Code) is nondet.
%!  is_quote(?Code) is nondet.
%!  is_space(?Code) is nondet.
%!  is_upper(?Code) is nondet.
%!  is_white(?Code) is nondet.
%!  is_newpage(?Code) is semidet.
%
%   Code is of that type.
%
%   ?- is_upper(0'A).
%   true.

is_alnum(Code) :- code_type(Code, alnum).
is_alpha(Code) :- code_type(Code, alpha).
is_ascii(Code) :- code_type(Code, ascii).
is_cntrl(Code) :- code_type(Code, cntrl).
is_csym(Code) :- code_type(Code, csym).
is_csymf(Code) :- code_type(Code, csymf).
is_digit(Code) :- code_type(Code, digit).
is_endfile(Code) :- code_type(Code, end_of_file).
is_endline(Code) :- code_type(Code, end_of_line).
is_graph(Code) :- code_type(Code, graph).
is_lower(Code) :- code_type(Code, lower).
is_newline(Code) :- code_type(Code, newline).
is_period(Code) :- code_type(Code, period).
is_print(Code) :- code_type(Code, graph).
is_punct(Code) :- code_type(Code, punct).
is_quote(Code) :- code_type(Code, quote).
is_space(Code) :- code_type(Code, space).
is_upper(Code) :- code_type(Code, upper).
is_white(Code) :- code_type(Code, white).
is_newpage(0'\f).

%!  is_digit(?Code, +Base, ?Weight) is nondet.
%
%   Code is the digit for Weight in Base.
%
%   ?- is_digit(0'f, 16, Weight).
%   Weight = 15.

is_digit(Code, Base, Weight) :-
    Digits = `0123456789abcdefghijklmnopqrstuvwxyz`,
    (   var(Code)
    ->  nth0(Weight, Digits, Code)
    ;   to_lower(Code, Lower),
        once(nth0(Weight, Digits, Lower))
    ),
    Weight < Base.

%!  is_paren(?Open, ?Close) is nondet.
%
%   The two are a pair of brackets.
%
%   ?- is_paren(0'(, Close).
%   Close = 41.

is_paren(0'(, 0')).
is_paren(0'[, 0']).
is_paren(0'{, 0'}).

%!  to_lower(+Code, -Lower) is det.
%!  to_upper(+Code, -Upper) is det.
%!  upper_lower(?Upper, ?Lower) is nondet.
%
%   Change the case of a letter. Only upper_lower/2 fails for other characters.
%
%   ?- to_lower(0'A, Lower).
%   Lower = 97.

to_lower(Code, Lower) :- code_type(Changed, to_lower(Code)), Lower = Changed.
to_upper(Code, Upper) :- code_type(Changed, to_upper(Code)), Upper = Changed.
upper_lower(Upper, Lower) :- code_type(Upper, upper(Lower)).
