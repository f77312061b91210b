{-# LANGUAGE RoleAnnotations #-}
{-# LANGUAGE UndecidableInstances #-}

-- | How the indexed containers reuse the ordinary ones: an indexed map is a 'Map' whose keys are
-- wrapped in a newtype that takes its 'Ord' instance from the index. The wrapping costs nothing
-- at run time.
module Dictum.Containers.Indexed (Key (..), IMap (..), ISet (..)) where

import Data.Kind (Type)
import Data.Ord.Indexed
import Dictum.Containers.SetType (Set)
import Dictum.Containers.Tree (Map)
import Dictum.DeepSeq.Class

-- | A key that is compared in the order @o@.
newtype Key (o :: Type) k = Key k

instance OrdI o k => Eq (Key o k) where
  x == y = compare x y == EQ

instance OrdI o k => Ord (Key o k) where
  compare (Key x) (Key y) = compareI @o x y

instance Show k => Show (Key o k) where
  showsPrec precedence (Key k) = showsPrec precedence k

instance NFData k => NFData (Key o k) where
  rnf (Key k) = rnf k

-- | A finite map whose keys are in the order @o@.
newtype IMap o k a = IMap (Map (Key o k) a)
  deriving (Functor, Foldable, Traversable)

type role IMap nominal nominal representational

deriving instance (OrdI o k, Eq a) => Eq (IMap o k a)
deriving instance (OrdI o k, Ord a) => Ord (IMap o k a)
deriving instance OrdI o k => Semigroup (IMap o k a)
deriving instance OrdI o k => Monoid (IMap o k a)

instance (Show k, Show a) => Show (IMap o k a) where
  showsPrec precedence (IMap m) = showsPrec precedence m

instance (NFData k, NFData a) => NFData (IMap o k a) where
  rnf (IMap m) = rnf m

-- | A finite set whose elements are in the order @o@.
newtype ISet o a = ISet (Set (Key o a))

type role ISet nominal nominal

deriving instance OrdI o a => Eq (ISet o a)
deriving instance OrdI o a => Ord (ISet o a)
deriving instance OrdI o a => Semigroup (ISet o a)
deriving instance OrdI o a => Monoid (ISet o a)

instance Show a => Show (ISet o a) where
  showsPrec precedence (ISet s) = showsPrec precedence s

instance NFData a => NFData (ISet o a) where
  rnf (ISet s) = rnf s

instance Foldable (ISet o) where
  foldr f z (ISet s) = foldr (\(Key x) -> f x) z s
  length (ISet s) = length s
