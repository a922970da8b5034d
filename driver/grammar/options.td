// The options of tric-grammar.
include "llvm/Option/OptParser.td"

def method : Joined<["--"], "method=">, MetaVarName<"<method>">, HelpText<"lr1 or op">;
def namespace : Joined<["--"], "namespace=">, MetaVarName<"<name>">,
    HelpText<"The C++ namespace of the tables">;
def output : JoinedOrSeparate<["-"], "o">, MetaVarName<"<file>">, HelpText<"Write to <file>">;
def compact : Flag<["--"], "compact">, HelpText<"Each character of the grammar is a symbol">;
def help : Flag<["--"], "help">, HelpText<"Print this text">;
