#!/bin/bash
# Shows its arguments.
printf '%s:' $#; for a; do printf ' [%s]' "$a"; done; echo
