goto done;  // tokens: goto NAME ;
gotos:      // tokens: NAME :
