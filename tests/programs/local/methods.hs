{-# LANGUAGE LocalInstances, AllowAmbiguousTypes, FunctionalDependencies, DataKinds, GADTs #-}
-- What methods may do, and what a head may be.
import Data.Kind
import Data.Proxy
import GHC.TypeLits

class Parity p where
  isEven, isOdd :: Int -> Bool

class Monad m => Logger l m | l -> m where
  say :: Show a => a -> m ()

class Container (f :: Type -> Type) where
  capacity :: Int

class Setting (name :: Symbol) where
  setting :: String

class Render r a where
  render :: a -> String

type Same r = r

data Value a where
  Number :: Int -> Value Int
  Flag :: Bool -> Value Bool

viaShow :: forall a. Show a => String -> a -> String
viaShow prefix x = let instance @r Render r [a] where { render = concatMap ((prefix ++) . show) } in render @r [x, x]

refined :: forall a. Value a -> a -> String
refined (Number n) x = let instance @r Render r a where { render m = show (m + n) } in render @r x
refined (Flag b) x = let instance @r Render r a where { render = show . (&& b) } in render @r x

main :: IO ()
main = do
  let instance @p Parity p where
        isEven 0 = True
        isEven n = isOdd @p (n - 1)
        isOdd 0 = False
        isOdd n = isEven @p (n - 1)
  print (isEven @p 10, isOdd @p 10)
  prefix <- pure "> "
  let instance @l Logger l IO where
        say :: Show a => a -> IO ()
        say x = putStrLn (prefix ++ show x)
  say @l 'c'
  say @l [True]
  let instance @f Container f where capacity = 3
  let instance @name Setting name where setting = prefix
  say (capacity @f, setting @name)
  let instance @r Render (Same r) Int where render n = replicate n '*'
  putStrLn (render @r (3 :: Int))
  putStrLn (viaShow "-" 'x' ++ refined (Number 1) 2 ++ refined (Flag True) False)
  let helper x = render @r (x + 1 :: Int)
  putStrLn (helper 1)
