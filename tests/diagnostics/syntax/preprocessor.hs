{-# LANGUAGE CPP #-}
#include "absent.h"
#define PAIR(a, b) (a, b)
one = PAIR(1)
#if 1 +
#endif
#endif
#ifdef __DICTUM__
#error not for this compiler
