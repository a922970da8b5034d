enum e { A };   // tokens: enum NAME { NAME } ;
enumerate       // tokens: NAME
