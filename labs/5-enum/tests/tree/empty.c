enum fine { A };
enum empty { }; // error
