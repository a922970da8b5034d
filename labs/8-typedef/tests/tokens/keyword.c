typedefs Typedef  // tokens: NAME NAME
typedef int       // tokens: typedef int
