{-# LANGUAGE DefaultSignatures #-}

-- | The class of types that can be evaluated fully, apart from its instances for base so that each
-- package can add its own cheaply.
module Dictum.DeepSeq.Class (NFData (..), rnfElements) where

import GHC.Generics

-- | Types whose values can be evaluated to normal form.
class NFData a where
  -- | Evaluates the argument fully.
  rnf :: a -> ()
  default rnf :: (Generic a, FieldsNFData (Rep a)) => a -> ()
  rnf x = rnfFields (from x)

-- | Evaluates every element fully.
rnfElements :: (Foldable t, NFData a) => t a -> ()
rnfElements = foldr (\x rest -> rnf x `seq` rest) ()

class FieldsNFData f where
  rnfFields :: f p -> ()

instance FieldsNFData V1 where
  rnfFields x = x `seq` ()

instance FieldsNFData U1 where
  rnfFields U1 = ()

instance NFData a => FieldsNFData (K1 i a) where
  rnfFields (K1 x) = rnf x

instance FieldsNFData f => FieldsNFData (M1 i c f) where
  rnfFields (M1 x) = rnfFields x

instance (FieldsNFData f, FieldsNFData g) => FieldsNFData (f :*: g) where
  rnfFields (x :*: y) = rnfFields x `seq` rnfFields y

instance (FieldsNFData f, FieldsNFData g) => FieldsNFData (f :+: g) where
  rnfFields (L1 x) = rnfFields x
  rnfFields (R1 x) = rnfFields x
