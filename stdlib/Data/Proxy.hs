-- | Values that carry only a type.
module Data.Proxy (Proxy (..), asProxyTypeOf, KProxy (..)) where

import Dictum.Monad
import Dictum.Types (Type)

-- | Passes a type as an argument.
type Proxy :: k -> Type
data Proxy t = Proxy
  deriving (Show, Read, Enum, Bounded)

-- | Passes a kind as a type argument.
data KProxy (t :: Type) = KProxy

-- | The first argument, at the type that a proxy stands for.
asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf = const

instance Eq (Proxy t) where
  _ == _ = True

instance Ord (Proxy t) where
  compare _ _ = EQ

instance Semigroup (Proxy t) where
  _ <> _ = Proxy

instance Monoid (Proxy t) where
  mempty = Proxy

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy

instance MonadPlus Proxy

instance Foldable Proxy where
  foldMap _ _ = mempty

instance Traversable Proxy where
  traverse _ _ = pure Proxy
