-- | The elements of a vector as a stream.
module Dictum.Vector.Bundle (MBundle (..), Bundle, elements, listed) where

import Data.Kind (Type)
import Data.Vector.Fusion.Stream.Monadic qualified as Stream
import Data.Vector.Fusion.Stream.Monadic (Stream)
import Data.Vector.Fusion.Util (Id (..))

-- | A stream in the monad @m@, labelled with the kind of vector that it came from.
newtype MBundle m (v :: Type -> Type) a = Bundle (Stream m a)

-- | A bundle with no effects.
type Bundle = MBundle Id

-- | The stream, in any monad.
elements :: Monad m => Bundle v a -> Stream m a
elements (Bundle xs) = Stream.trans (pure . unId) xs

-- | The elements as a list.
listed :: Bundle v a -> [a]
listed (Bundle xs) = unId (Stream.toList xs)
