{-# LANGUAGE ExtensibleRecords, DataKinds #-}
-- `Row` is a kind like any other.
import Data.Kind
import Data.Proxy

type Env :: Row -> Type -> Type
newtype Env r a = Env (#{ | r } -> a) deriving (Functor, Applicative, Monad)

run :: Env r a -> #{ | r } -> a
run (Env f) = f

class Size (r :: Row) where
  size :: Proxy r -> Int

instance Size #{} where
  size _ = 0

instance Size r => Size #{ item :: a | r } where
  size _ = 1 + size (Proxy @r)

type Session = #{ user :: String | #{ limit :: Int, more :: () } }

both :: Env #{ user :: String, limit :: Int | r } (String, Int)
both = (,) <$> user <*> limit

user = Env (.user)
limit = Env (.limit)

main :: IO ()
main = do
  print (run both (#{ user = "u", limit = 3, more = () } :: Session))
  print (size (Proxy :: Proxy (#{ item :: Int, item :: Bool } :: Row)))
