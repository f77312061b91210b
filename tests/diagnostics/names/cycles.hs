{-# LANGUAGE PatternSynonyms #-}

type Folder = (String, [Folder])
type Even = Maybe Odd
type Odd = [Even]

class Decode a => Encode a
class Encode a => Decode a

pattern Zeros <- 0 : Zeros
pattern First x = x : _
