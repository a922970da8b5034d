a ^^ b    // tokens: NAME ^^ NAME
a ^ ^ b   // tokens: NAME ^ ^ NAME
a^^^b ^=  // tokens: NAME ^^ ^ NAME ^=
char **p  // tokens: char * * NAME
