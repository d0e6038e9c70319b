#!/bin/sh
# `opam exec` and `opam env` put a switch's tools ahead of the stand-ins. This brings the stand-ins back
# afterwards, for the OCaml of that switch, through enter.sh. REAL is the real opam.

# opam takes any prefix of an option's name, and itself refuses one that is ambiguous.
takes_value() {
  case $1 in -- | --debug) return 1 ;; esac
  for option in cli color confirm-level criteria cudf debug-level json root shell solver switch; do
    case --$option in "$1"*) return 0 ;; esac
  done
  return 1
}

expecting='command'
is_value=false
for word do
  shift
  if $is_value; then
    is_value=false
  else
    case $expecting:$word in
      nothing:* | env:*) ;;
      *:--*) takes_value "$word" && is_value=true ;;
      *:-* | command:co | command:con | command:conf | command:confi | command:config) ;;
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

settings=$("$REAL" "$@")
status=$?
[ -z "$settings" ] || printf '%s\n' "$settings"
# Only a POSIX shell can read our line, and what opam printed shows which shell it took the reader for.
# shellcheck disable=SC2016 # That shell expands it, once it has opam's PATH.
case $settings in *'; export PATH;'*) echo 'eval "$("$OCAML_RANDOM_ENTER")";' ;; esac
exit $status
