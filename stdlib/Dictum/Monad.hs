{-# LANGUAGE NoImplicitPrelude #-}

-- | Functors, applicative functors and monads, with their instances for the wired types.
module Dictum.Monad
  ( -- * Classes
    Functor (..), Applicative (..), Monad (..), MonadFail (..), MonadFix (..)
  , Alternative (..), MonadPlus (..)
    -- * Functions
  , (<$>), (=<<), join, when, unless, void, ap, liftM, liftM2, liftA, liftA3, fix
  ) where

import Dictum.Base
import Dictum.Monoid
import Dictum.Primitive
import Dictum.Types

infixl 4 <$>, <$, <*>, *>, <*
infixl 3 <|>
infixl 1 >>=, >>
infixr 1 =<<

-- | Structures whose contents can be mapped over.
class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m
  {-# MINIMAL fmap #-}

-- | Functors whose effects can be put in sequence.
class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  f <*> x = liftA2 id f x
  liftA2 f a b = fmap f a <*> b
  a *> b = (id <$ a) <*> b
  a <* b = liftA2 const a b
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

-- | Applicative functors where a later effect may depend on an earlier result.
class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  a >> b = a >>= \_ -> b
  return = pure
  {-# INLINE (>>) #-}
  {-# MINIMAL (>>=) #-}

-- | Monads that can go on after a pattern in a @do@ block fails.
class Monad m => MonadFail m where
  fail :: String -> m a

-- | Monads where a computation can use its own result.
class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

-- | Applicative functors with failure and choice.
class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some item = items where items = liftA2 (:) item (items <|> pure [])
  many item = items where items = liftA2 (:) item items <|> pure []
  {-# MINIMAL empty, (<|>) #-}

-- | Monads with failure and choice.
class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

-- | 'fmap' as an operator.
(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap
{-# INLINE (<$>) #-}

-- | '>>=' with its arguments swapped.
(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f
{-# INLINE (=<<) #-}

-- | Runs the computation that a computation gives.
join :: Monad m => m (m a) -> m a
join m = m >>= id

-- | Runs a computation if a condition holds.
when :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
{-# INLINE when #-}

-- | Runs a computation if a condition does not hold.
unless :: Applicative f => Bool -> f () -> f ()
unless condition action = if condition then pure () else action
{-# INLINE unless #-}

-- | Throws away the result.
void :: Functor f => f a -> f ()
void m = () <$ m

-- | '<*>' in terms of '>>='.
ap :: Monad m => m (a -> b) -> m a -> m b
ap mf mx = mf >>= \f -> mx >>= \x -> return (f x)

-- | 'fmap' in terms of '>>='.
liftM :: Monad m => (a -> b) -> m a -> m b
liftM f m = m >>= \x -> return (f x)

-- | 'liftA2' in terms of '>>='.
liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM2 f ma mb = ma >>= \a -> mb >>= \b -> return (f a b)

-- | 'fmap' in terms of '<*>'.
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f a = pure f <*> a

-- | Combines the results of three computations.
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f a b c = liftA2 f a b <*> c

-- | The least fixed point: the value that a function gives when it is applied to that value.
fix :: (a -> a) -> a
fix f = let x = f x in x
{-# INLINE fix #-}

instance Functor IO where
  fmap f m = m `bindIO` \x -> returnIO (f x)
  x <$ m = m `bindIO` \_ -> returnIO x

instance Applicative IO where
  pure = returnIO
  mf <*> mx = mf `bindIO` \f -> mx `bindIO` \x -> returnIO (f x)
  liftA2 f ma mb = ma `bindIO` \a -> mb `bindIO` \b -> returnIO (f a b)
  a *> b = a `bindIO` \_ -> b
  a <* b = a `bindIO` \x -> b `bindIO` \_ -> returnIO x

instance Monad IO where
  (>>=) = bindIO
  a >> b = a `bindIO` \_ -> b

instance MonadFail IO where
  fail = failIO

instance MonadFix IO where
  mfix = fixIO

instance Alternative IO where
  empty = failIO "mzero"
  (<|>) = orElseIO

instance MonadPlus IO

foreign import prim "Dictum.IO.Error.failIO" failIO :: String -> IO a
foreign import prim "Dictum.IO.Error.orElseIO" orElseIO :: IO a -> IO a -> IO a
foreign import prim "Dictum.Exception.fixIO" fixIO :: (a -> IO a) -> IO a

instance Functor [] where
  fmap = map
  {-# INLINE fmap #-}

instance Applicative [] where
  pure x = build (\cons nil -> cons x nil)
  fs <*> xs = fs >>= \f -> map f xs
  liftA2 f xs ys = xs >>= \x -> map (f x) ys
  xs *> ys = xs >>= const ys
  {-# INLINE pure #-}

instance Monad [] where
  xs >>= f = build (\cons nil -> foldr (\x rest -> foldr cons rest (f x)) nil xs)
  {-# INLINE (>>=) #-}

instance MonadFail [] where
  fail _ = []

instance MonadFix [] where
  mfix f = case fix (\xs -> f (first xs)) of
    [] -> []
    x : _ -> x : mfix (\y -> others (f y))
    where
      first xs = case xs of { x : _ -> x; [] -> errorWithoutStackTrace "mfix []: empty list" }
      others xs = case xs of { _ : rest -> rest; [] -> [] }

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  (<*>) = ap
  liftA2 = liftM2

instance Monad NonEmpty where
  ~(x :| xs) >>= f = y :| (ys ++ (xs >>= \other -> case f other of z :| zs -> z : zs))
    where y :| ys = f x

instance MonadFix NonEmpty where
  mfix f = first (fix (f . first)) :| mfix (others . f)
    where
      first (x :| _) = x
      others (_ :| xs) = xs

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure = Just
  Nothing <*> _ = Nothing
  Just f <*> m = fmap f m
  liftA2 f (Just a) (Just b) = Just (f a b)
  liftA2 _ _ _ = Nothing
  Nothing *> _ = Nothing
  Just _ *> m = m

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= f = f x

instance MonadFail Maybe where
  fail _ = Nothing

instance MonadFix Maybe where
  mfix f = fix (\m -> f (maybe (errorWithoutStackTrace "mfix Maybe: Nothing") id m))

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> b = b
  a <|> _ = a

instance MonadPlus Maybe

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  Left e <*> _ = Left e
  Right f <*> m = fmap f m
  Left e *> _ = Left e
  Right _ *> m = m

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= f = f x

instance MonadFix (Either e) where
  mfix f = fix (\m -> f (either (\_ -> errorWithoutStackTrace "mfix Either: Left") id m))

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  (<*>) f g r = f r (g r)
  liftA2 f g h r = f (g r) (h r)

instance Monad ((->) r) where
  m >>= f = \r -> f (m r) r

instance MonadFix ((->) r) where
  mfix f r = fix (\x -> f x r)

instance Functor ((,) a) where
  fmap f (a, x) = (a, f x)

instance Monoid a => Applicative ((,) a) where
  pure x = (mempty, x)
  (a1, f) <*> (a2, x) = (a1 <> a2, f x)

instance Monoid a => Monad ((,) a) where
  (a1, x) >>= f = case f x of (a2, y) -> (a1 <> a2, y)

instance Functor ((,,) a b) where
  fmap f (a, b, x) = (a, b, f x)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure x = (mempty, mempty, x)
  (a1, b1, f) <*> (a2, b2, x) = (a1 <> a2, b1 <> b2, f x)

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (a1, b1, x) >>= f = case f x of (a2, b2, y) -> (a1 <> a2, b1 <> b2, y)

instance Functor ((,,,) a b c) where
  fmap f (a, b, c, x) = (a, b, c, f x)
