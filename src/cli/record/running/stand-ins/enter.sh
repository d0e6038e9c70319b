#!/bin/sh
# Runs its arguments with stand-ins for the OCaml that is now first on the PATH. Without arguments, it prints
# the settings for that. NODE and CLI are the Node and the command that are recording.

settings=$("$NODE" "$CLI" enter-recording "$WORKSPACE") || exit
if [ $# = 0 ]; then
  printf '%s\n' "$settings"
else
  eval "$settings"
  exec "$@"
fi
