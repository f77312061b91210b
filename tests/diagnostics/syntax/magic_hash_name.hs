import GHC.Exts
three = I# 3 -- ERROR: MagicHash
