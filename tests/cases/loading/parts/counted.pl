:- writeln(loading).
counted(1).
