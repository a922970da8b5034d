#!/usr/bin/env bash
# Once for all parsers.
exec python3 "$HERE/Inputs/judge.py" declared
