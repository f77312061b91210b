{-# LANGUAGE AllowAmbiguousTypes #-}
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE LocalInstances #-}

-- | Orders that are named by a type, so that one element type can have many and they cannot be
-- mixed up.
module Data.Ord.Indexed (OrdI (..), Ascending, Descending, withOrdI) where

import Data.Kind (Type)
import Data.Proxy (Proxy (..))

-- | The type @o@ names a total order on @a@.
class OrdI (o :: Type) a | o -> a where
  -- | Compares in that order, as in @compareI \@o x y@.
  compareI :: a -> a -> Ordering

-- | The order of the type's 'Ord' instance.
data Ascending (a :: Type)

-- | The reverse of that order.
data Descending (a :: Type)

instance Ord a => OrdI (Ascending a) a where
  compareI = compare

instance Ord a => OrdI (Descending a) a where
  compareI x y = compare y x

-- | Names an order that is known only at run time.
withOrdI :: forall a b. (a -> a -> Ordering) -> (forall o. OrdI o a => Proxy o -> b) -> b
withOrdI order use = let instance @o OrdI o a where { compareI = order } in use (Proxy @o)
