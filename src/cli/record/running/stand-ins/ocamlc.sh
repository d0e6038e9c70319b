#!/bin/sh
# Notes what is compiled, and keeps the places in what is linked. REAL is the real ocamlc.

note_run compiler "$@"

# -output-complete-exe drops the places, and -custom links the same C code.
for word do
  shift
  [ "$word" = -output-complete-exe ] && word=-custom
  set -- "$@" "$word"
done

# OCaml 5 does not quote the name of the C file that it makes for -custom.
case $TMPDIR in *" "*) export TMPDIR=/tmp ;; esac

"$REAL" "$@" && exit
status=$?
echo failure >> "$JOURNAL"
exit $status
