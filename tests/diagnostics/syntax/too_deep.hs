{-# LANGUAGE CPP #-}
#define TEN(x) x x x x x x x x x x
deep = TEN(TEN(TEN(TEN([[[)))) -- ERROR: nested
