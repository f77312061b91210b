{-# OPTIONS_GHC -Wmissing-signatures #-}
double x = x + x
