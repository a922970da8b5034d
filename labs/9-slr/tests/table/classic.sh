#!/usr/bin/env bash
exec python3 "$HERE/../Inputs/compare.py" table classic
