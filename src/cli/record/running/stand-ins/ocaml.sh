#!/bin/sh
# The toplevel has no place for a call that ends a phrase, so a script is compiled if it can be.
# REAL is the real toplevel, and OCAMLC the real compiler.

note_run toplevel "$@"

own=$WORKSPACE/script-$$

compile() {
  mkdir "$own" && : > "$own/script.mli" &&
    {
      echo 'let () = Sys.argv.(0) <- Sys.getenv "OCAML_RANDOM_SCRIPT";;'
      # A line directive cannot hold a quote. file-names.ts turns the wide one back.
      printf '%s\n' "$1" | LC_ALL=C sed 's/"/＂/g; s/.*/# 1 "&"/'
      LC_ALL=C sed '1s/^#!.*//' < "$1"
    } > "$own/script.ml" &&
    (cd "$own" && "$OCAMLC" -w -a script.mli script.ml -o script)
}

if [ -f "$1" ] && compile "$1" < /dev/null > /dev/null 2>&1; then
  export OCAML_RANDOM_SCRIPT="$1"
  shift
  exec "$own/script" "$@"
fi
exec "$REAL" "$@"
