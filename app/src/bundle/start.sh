#!/bin/sh
# Starts reliefplan and opens it in the browser. Close this window to stop it.
exec "$(dirname "$0")/reliefplan" serve --open --folder "$HOME/reliefplan-runs" "$@"
