{-# LANGUAGE TypeFamilies #-}
type family Key a

instance Show (Key a) where show _ = "key"
