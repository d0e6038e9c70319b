# shellcheck shell=sh
# Notes a run of the compiler or the toplevel, given its kind and its arguments. A build runs several at once,
# and bash writes each line by itself. So the run gets a file of its own, and the journal one line that names it.
note_run() {
  run=$(mktemp "$WORKSPACE/run-XXXXXX") &&
    printf '%s\0' "$PWD" "$@" > "$run" &&
    printf 'run\t%s\n' "${run##*/}" >> "$JOURNAL"
}
