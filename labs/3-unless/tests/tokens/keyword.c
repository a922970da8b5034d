unless else       // tokens: unless else
unlessen Unless   // tokens: NAME NAME
