#!/bin/bash
# Writes to both streams, then exits with a status.
echo "${1-STDOUT}"; echo "${2-STDERR}" >&2; exit "${3-0}"
