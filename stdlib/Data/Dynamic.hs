-- | Values that carry their type, so that one structure can hold values of any types.
module Data.Dynamic
  ( Dynamic, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep, Typeable
  ) where

import Data.Typeable
import Dictum.Exception (Exception)
import Dictum.Primitive (unsafeCoerce)

-- | A value of any type, with that type.
data Dynamic = forall a. Dynamic TypeRep a

instance Show Dynamic where
  show dynamic = "<<" ++ show (dynTypeRep dynamic) ++ ">>"

instance Exception Dynamic

-- | Hides a value's type.
toDyn :: Typeable a => a -> Dynamic
toDyn x = Dynamic (typeOf x) x

-- | The value if it has the right type, or a default.
fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn dynamic fallback = maybe fallback id (fromDynamic dynamic)

-- | The value, if it has the right type.
fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic t x) =
  if t == typeRep (Proxy :: Proxy a) then Just (unsafeCoerce x) else Nothing

-- | Applies a function to an argument, if the types fit.
dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic function f) (Dynamic argument x) =
  fmap (\result -> Dynamic result (unsafeCoerce f x)) (funResultTy function argument)

-- | A 'dynApply' whose types must fit.
dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp f x = maybe (errorWithoutStackTrace message) id (dynApply f x)
  where
    message =
      "Type error in dynamic application.\nCan't apply function " ++ show f
        ++ " to argument " ++ show x

-- | The type of the value.
dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic t _) = t
