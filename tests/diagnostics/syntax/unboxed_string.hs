{-# LANGUAGE MagicHash #-}
greeting = "hello"# -- ERROR: Addr#
