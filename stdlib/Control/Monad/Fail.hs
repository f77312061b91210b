-- | Monads that can go on after a pattern fails.
module Control.Monad.Fail (MonadFail (..)) where
