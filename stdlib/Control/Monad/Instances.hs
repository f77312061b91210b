-- | An old home of instances that the Prelude now has.
module Control.Monad.Instances (Functor (..), Monad (..)) where
