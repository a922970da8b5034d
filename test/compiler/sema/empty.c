// error: a program needs at least one declaration
// RUN: %verify -fsyntax-only %s
