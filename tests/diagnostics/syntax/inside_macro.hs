{-# LANGUAGE CPP #-}
#define CLAMP(x) \
  (if x < 0 then 0)

level = 1 + CLAMP(3) -- ERROR: else
