%?- help(succ/2).
%   succ(?Natural, ?Next)
%       Next is Natural + 1, and neither is negative. One must be known.
%   true.

%?- help(last).
%   last(?List, ?Last) is nondet.
%       Last is the last item of List.
%
%       ?- last([a,b,c], Last).
%       Last = c.
%
%       From library(lists).
%   true.

%?- help(no_such_name).
%   There is no help on no_such_name. Try apropos(no_such_name).
%   true.

%?- help(library(pairs)).
%   group_pairs_by_key/2    Groups holds Key-Values for each run of pairs with identical keys.
%   map_list_to_pairs/3     Gives each value the key that call(KeyOf, Value, Key) computes.
%   pairs_keys/2            Keys holds the key of each pair.
%   pairs_keys_values/3     Pairs joins Keys with Values.
%   pairs_values/2          Values holds the value of each pair.
%   transpose_pairs/2       Swaps keys with values, and sorts on the new keys.
%   true.

%?- help(write/2), help(b_getval), help(get_char/1), help(->).
%   write(+Term)
%       writes Term to the current output, with operators and without quotes.
%
%   write(+Stream, +Term)
%       the same, to Stream.
%   nb_getval(+Name, -Value)
%       the value of a global variable. b_getval/2 is the same.
%   get_char(?Char)
%       reads a character from the current input, or gives end_of_file.
%   :First , :Second is nondet.
%   :Either ; :Or is nondet.
%   :If -> :Then is nondet.
%   :If *-> :Then is nondet.
%       Both goals hold; one of them holds; Then holds for the first answer of If; or for each. In
%       `If -> Then ; Else`, Else runs if If has no answer.
%
%       ?- ( 1 < 2 -> Word = less ; Word = more ).
%       Word = less.
%   true.
