#!/bin/bash
# Shows the named environment variables.
for n; do echo "${!n-None}"; done
