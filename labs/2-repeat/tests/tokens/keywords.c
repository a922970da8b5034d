repeat until            // tokens: repeat until
repeated until2 Repeat  // tokens: NAME NAME NAME
