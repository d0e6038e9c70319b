#!/bin/sh
# Notes the targets, so that a native one can be told from a bytecode one. REAL is the real ocamlbuild.

printf 'target\t%s\n' "$@" >> "$JOURNAL"

# Left alone, it calls the compiler that it was built with by its path. ocamlfind looks on the PATH.
case " $* " in *" -use-ocamlfind "*) exec "$REAL" "$@" ;; esac
exec "$REAL" -ocamlc ocamlc "$@"
