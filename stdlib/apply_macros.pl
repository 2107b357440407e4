% apply_macros.pl: exists so that programs can load it. In SWI-Prolog it expands calls of
% maplist/N when a file loads; Hornet's call/N is cheap enough without that.

:- module(apply_macros, []).
