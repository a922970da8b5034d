%%
a: a B | ; // error: 'B' has no rules, and is not declared
//---
%%
a: 'a' { {} ; // error: never closed with '}'
//---
a: 'a'; // error: needs a line '%%'
//---
%%
a: 'a' %empty; // error: '%empty' in a rule that is not empty
//---
%%
a: 'ab'; // error: expected one character
//---
%%
| 'a'; // error: expected a directive or
//---
%%
a: 'a' + ; // error: stray '+'
//---
%expect many // error: expected a number
%%
a: 'a';
//---
%token a
%%
a: 'a'; // error: declared as a token
//---
%token END 0
%%
a: 'a' END; // warning: is the end marker
//---
%%
a: a 'a'; // error: derives no sentence
