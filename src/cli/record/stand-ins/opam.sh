#!/bin/sh
# `opam exec` and `opam env` put a switch's tools ahead of the stand-ins. This brings the stand-ins back
# afterwards, for the OCaml of that switch, through enter.sh. REAL is the real opam.

expecting='command'
is_value=false
for word do
  shift
  if $is_value; then
    is_value=false
  else
    case $expecting:$word in
      nothing:*) ;;
      program:--)
        set -- "$@" --
        continue
        ;;
      env:--check | env:--sexp | env:--shell=*csh | env:--shell=fish) expecting=nothing ;;
      *:--cli | *:--color | *:--debug-level | *:--root | *:--shell | *:--switch) is_value=true ;;
      *:-* | command:config) ;;
      command:ex | command:exe | command:exec) expecting=program ;;
      command:en | command:env) expecting='env' ;;
      program:*)
        set -- "$@" "$OCAML_RANDOM_ENTER"
        expecting=nothing
        ;;
      *) expecting=nothing ;;
    esac
  fi
  set -- "$@" "$word"
done

[ "$expecting" = env ] || exec "$REAL" "$@"
# shellcheck disable=SC2016 # The shell that reads this expands it, once it has opam's PATH.
"$REAL" "$@" && echo 'eval "$("$OCAML_RANDOM_ENTER")";'
