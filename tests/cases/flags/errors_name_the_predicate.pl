% A built-in that is written in Prolog names itself in its errors, as those in C++ do.

wrong(open(data, read, _, [type(sound)])).
wrong(close(user_input, [force(perhaps)])).
wrong(set_stream(user_output, colour(red))).
wrong(stream_property(nowhere, mode(_))).
wrong(set_prolog_flag(bounded, true)).
wrong(create_prolog_flag(size, big, [type(integer)])).
wrong(statistics(luck, _)).
wrong(numbervars(_, 0, _, [singletons(perhaps)])).
wrong(divmod(1, 0, _, _)).

%?- forall(wrong(_Goal), catch(_Goal, error(_Formal, context(_Name, _)), (print(_Name-_Formal), nl))).
%   (system:open/4)-domain_error(stream_option,type(sound))
%   (system:close/2)-domain_error(close_option,force(perhaps))
%   (system:set_stream/2)-domain_error(stream_property,colour(red))
%   (system:stream_property/2)-existence_error(stream,nowhere)
%   (system:set_prolog_flag/2)-permission_error(modify,flag,bounded)
%   (system:create_prolog_flag/3)-domain_error(flag_value,size+big)
%   (system:statistics/2)-domain_error(statistics_key,luck)
%   (system:numbervars/4)-type_error(bool,perhaps)
%   (system:divmod/4)-evaluation_error(zero_divisor)
%   true.
