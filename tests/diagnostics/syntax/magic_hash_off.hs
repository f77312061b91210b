import GHC.Exts
double (I# n) = n -- ERROR: MagicHash
