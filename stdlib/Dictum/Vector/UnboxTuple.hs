{-# LANGUAGE TypeFamilies #-}

-- | An unboxed vector of tuples is a tuple of unboxed vectors, so zipping and unzipping copy
-- nothing.
module Dictum.Vector.UnboxTuple (Vector (..), MVector (..)) where

import Dictum.Vector.Class qualified as G
import Dictum.Vector.MutableClass qualified as M
import Dictum.Vector.Unbox

newtype instance MVector s () = MV_Unit Int
newtype instance Vector () = V_Unit Int

instance Unbox ()

instance M.MVector MVector () where
  basicLength (MV_Unit n) = n
  basicUnsafeSlice _ n _ = MV_Unit n
  basicOverlaps _ _ = False
  basicUnsafeNew = pure . MV_Unit
  basicInitialize _ = pure ()
  basicUnsafeRead _ _ = pure ()
  basicUnsafeWrite _ _ () = pure ()

instance G.Vector Vector () where
  basicUnsafeFreeze (MV_Unit n) = pure (V_Unit n)
  basicUnsafeThaw (V_Unit n) = pure (MV_Unit n)
  basicLength (V_Unit n) = n
  basicUnsafeSlice _ n _ = V_Unit n
  basicUnsafeIndexM _ _ = pure ()

data instance MVector s (a, b) = MV_2 !Int !(MVector s a) !(MVector s b)
data instance Vector (a, b) = V_2 !Int !(Vector a) !(Vector b)

instance (Unbox a, Unbox b) => Unbox (a, b)

instance (Unbox a, Unbox b) => M.MVector MVector (a, b) where
  basicLength (MV_2 n _ _) = n
  basicUnsafeSlice i n (MV_2 _ a b) =
    MV_2 n (M.basicUnsafeSlice i n a) (M.basicUnsafeSlice i n b)
  basicOverlaps (MV_2 _ a b) (MV_2 _ a' b') =
    M.basicOverlaps a a' || M.basicOverlaps b b'
  basicUnsafeCopy (MV_2 _ a b) (MV_2 _ a' b') =
    M.basicUnsafeCopy a a' >> M.basicUnsafeCopy b b'
  basicUnsafeMove (MV_2 _ a b) (MV_2 _ a' b') =
    M.basicUnsafeMove a a' >> M.basicUnsafeMove b b'
  basicUnsafeNew n =
    MV_2 n <$> M.basicUnsafeNew n <*> M.basicUnsafeNew n
  basicInitialize (MV_2 _ a b) =
    M.basicInitialize a >> M.basicInitialize b
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MV_2 _ a b) i =
    (,) <$> M.basicUnsafeRead a i <*> M.basicUnsafeRead b i
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MV_2 _ a b) i (a', b') =
    M.basicUnsafeWrite a i a' >> M.basicUnsafeWrite b i b'

instance (Unbox a, Unbox b) => G.Vector Vector (a, b) where
  basicUnsafeFreeze (MV_2 n a b) =
    V_2 n <$> G.basicUnsafeFreeze a <*> G.basicUnsafeFreeze b
  basicUnsafeThaw (V_2 n a b) =
    MV_2 n <$> G.basicUnsafeThaw a <*> G.basicUnsafeThaw b
  basicLength (V_2 n _ _) = n
  basicUnsafeSlice i n (V_2 _ a b) =
    V_2 n (G.basicUnsafeSlice i n a) (G.basicUnsafeSlice i n b)
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (V_2 _ a b) i =
    (,) <$> G.basicUnsafeIndexM a i <*> G.basicUnsafeIndexM b i

data instance MVector s (a, b, c) = MV_3 !Int !(MVector s a) !(MVector s b) !(MVector s c)
data instance Vector (a, b, c) = V_3 !Int !(Vector a) !(Vector b) !(Vector c)

instance (Unbox a, Unbox b, Unbox c) => Unbox (a, b, c)

instance (Unbox a, Unbox b, Unbox c) => M.MVector MVector (a, b, c) where
  basicLength (MV_3 n _ _ _) = n
  basicUnsafeSlice i n (MV_3 _ a b c) =
    MV_3 n (M.basicUnsafeSlice i n a) (M.basicUnsafeSlice i n b) (M.basicUnsafeSlice i n c)
  basicOverlaps (MV_3 _ a b c) (MV_3 _ a' b' c') =
    M.basicOverlaps a a' || M.basicOverlaps b b' || M.basicOverlaps c c'
  basicUnsafeCopy (MV_3 _ a b c) (MV_3 _ a' b' c') =
    M.basicUnsafeCopy a a' >> M.basicUnsafeCopy b b' >> M.basicUnsafeCopy c c'
  basicUnsafeMove (MV_3 _ a b c) (MV_3 _ a' b' c') =
    M.basicUnsafeMove a a' >> M.basicUnsafeMove b b' >> M.basicUnsafeMove c c'
  basicUnsafeNew n =
    MV_3 n <$> M.basicUnsafeNew n <*> M.basicUnsafeNew n <*> M.basicUnsafeNew n
  basicInitialize (MV_3 _ a b c) =
    M.basicInitialize a >> M.basicInitialize b >> M.basicInitialize c
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MV_3 _ a b c) i =
    (,,) <$> M.basicUnsafeRead a i <*> M.basicUnsafeRead b i <*> M.basicUnsafeRead c i
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MV_3 _ a b c) i (a', b', c') =
    M.basicUnsafeWrite a i a' >> M.basicUnsafeWrite b i b' >> M.basicUnsafeWrite c i c'

instance (Unbox a, Unbox b, Unbox c) => G.Vector Vector (a, b, c) where
  basicUnsafeFreeze (MV_3 n a b c) =
    V_3 n <$> G.basicUnsafeFreeze a <*> G.basicUnsafeFreeze b <*> G.basicUnsafeFreeze c
  basicUnsafeThaw (V_3 n a b c) =
    MV_3 n <$> G.basicUnsafeThaw a <*> G.basicUnsafeThaw b <*> G.basicUnsafeThaw c
  basicLength (V_3 n _ _ _) = n
  basicUnsafeSlice i n (V_3 _ a b c) =
    V_3 n (G.basicUnsafeSlice i n a) (G.basicUnsafeSlice i n b) (G.basicUnsafeSlice i n c)
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (V_3 _ a b c) i =
    (,,) <$> G.basicUnsafeIndexM a i <*> G.basicUnsafeIndexM b i <*> G.basicUnsafeIndexM c i

data instance MVector s (a, b, c, d) =
  MV_4 !Int !(MVector s a) !(MVector s b) !(MVector s c) !(MVector s d)
data instance Vector (a, b, c, d) = V_4 !Int !(Vector a) !(Vector b) !(Vector c) !(Vector d)

instance (Unbox a, Unbox b, Unbox c, Unbox d) => Unbox (a, b, c, d)

instance (Unbox a, Unbox b, Unbox c, Unbox d) => M.MVector MVector (a, b, c, d) where
  basicLength (MV_4 n _ _ _ _) = n
  basicUnsafeSlice i n (MV_4 _ a b c d) =
    MV_4 n (M.basicUnsafeSlice i n a)
      (M.basicUnsafeSlice i n b)
      (M.basicUnsafeSlice i n c)
      (M.basicUnsafeSlice i n d)
  basicOverlaps (MV_4 _ a b c d) (MV_4 _ a' b' c' d') =
    M.basicOverlaps a a'
      || M.basicOverlaps b b'
      || M.basicOverlaps c c'
      || M.basicOverlaps d d'
  basicUnsafeCopy (MV_4 _ a b c d) (MV_4 _ a' b' c' d') =
    M.basicUnsafeCopy a a'
      >> M.basicUnsafeCopy b b'
      >> M.basicUnsafeCopy c c'
      >> M.basicUnsafeCopy d d'
  basicUnsafeMove (MV_4 _ a b c d) (MV_4 _ a' b' c' d') =
    M.basicUnsafeMove a a'
      >> M.basicUnsafeMove b b'
      >> M.basicUnsafeMove c c'
      >> M.basicUnsafeMove d d'
  basicUnsafeNew n =
    MV_4 n <$> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
  basicInitialize (MV_4 _ a b c d) =
    M.basicInitialize a
      >> M.basicInitialize b
      >> M.basicInitialize c
      >> M.basicInitialize d
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MV_4 _ a b c d) i =
    (,,,) <$> M.basicUnsafeRead a i
      <*> M.basicUnsafeRead b i
      <*> M.basicUnsafeRead c i
      <*> M.basicUnsafeRead d i
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MV_4 _ a b c d) i (a', b', c', d') =
    M.basicUnsafeWrite a i a'
      >> M.basicUnsafeWrite b i b'
      >> M.basicUnsafeWrite c i c'
      >> M.basicUnsafeWrite d i d'

instance (Unbox a, Unbox b, Unbox c, Unbox d) => G.Vector Vector (a, b, c, d) where
  basicUnsafeFreeze (MV_4 n a b c d) =
    V_4 n <$> G.basicUnsafeFreeze a
      <*> G.basicUnsafeFreeze b
      <*> G.basicUnsafeFreeze c
      <*> G.basicUnsafeFreeze d
  basicUnsafeThaw (V_4 n a b c d) =
    MV_4 n <$> G.basicUnsafeThaw a
      <*> G.basicUnsafeThaw b
      <*> G.basicUnsafeThaw c
      <*> G.basicUnsafeThaw d
  basicLength (V_4 n _ _ _ _) = n
  basicUnsafeSlice i n (V_4 _ a b c d) =
    V_4 n (G.basicUnsafeSlice i n a)
      (G.basicUnsafeSlice i n b)
      (G.basicUnsafeSlice i n c)
      (G.basicUnsafeSlice i n d)
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (V_4 _ a b c d) i =
    (,,,) <$> G.basicUnsafeIndexM a i
      <*> G.basicUnsafeIndexM b i
      <*> G.basicUnsafeIndexM c i
      <*> G.basicUnsafeIndexM d i

data instance MVector s (a, b, c, d, e) =
    MV_5 !Int !(MVector s a) !(MVector s b) !(MVector s c) !(MVector s d) !(MVector s e)

data instance Vector (a, b, c, d, e) =
    V_5 !Int !(Vector a) !(Vector b) !(Vector c) !(Vector d) !(Vector e)

instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) =>
    Unbox (a, b, c, d, e)

instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) =>
    M.MVector MVector (a, b, c, d, e) where
  basicLength (MV_5 n _ _ _ _ _) = n
  basicUnsafeSlice i n (MV_5 _ a b c d e) =
    MV_5 n (M.basicUnsafeSlice i n a)
      (M.basicUnsafeSlice i n b)
      (M.basicUnsafeSlice i n c)
      (M.basicUnsafeSlice i n d)
      (M.basicUnsafeSlice i n e)
  basicOverlaps (MV_5 _ a b c d e) (MV_5 _ a' b' c' d' e') =
    M.basicOverlaps a a'
      || M.basicOverlaps b b'
      || M.basicOverlaps c c'
      || M.basicOverlaps d d'
      || M.basicOverlaps e e'
  basicUnsafeCopy (MV_5 _ a b c d e) (MV_5 _ a' b' c' d' e') =
    M.basicUnsafeCopy a a'
      >> M.basicUnsafeCopy b b'
      >> M.basicUnsafeCopy c c'
      >> M.basicUnsafeCopy d d'
      >> M.basicUnsafeCopy e e'
  basicUnsafeMove (MV_5 _ a b c d e) (MV_5 _ a' b' c' d' e') =
    M.basicUnsafeMove a a'
      >> M.basicUnsafeMove b b'
      >> M.basicUnsafeMove c c'
      >> M.basicUnsafeMove d d'
      >> M.basicUnsafeMove e e'
  basicUnsafeNew n =
    MV_5 n <$> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
  basicInitialize (MV_5 _ a b c d e) =
    M.basicInitialize a
      >> M.basicInitialize b
      >> M.basicInitialize c
      >> M.basicInitialize d
      >> M.basicInitialize e
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MV_5 _ a b c d e) i =
    (,,,,) <$> M.basicUnsafeRead a i
      <*> M.basicUnsafeRead b i
      <*> M.basicUnsafeRead c i
      <*> M.basicUnsafeRead d i
      <*> M.basicUnsafeRead e i
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MV_5 _ a b c d e) i (a', b', c', d', e') =
    M.basicUnsafeWrite a i a'
      >> M.basicUnsafeWrite b i b'
      >> M.basicUnsafeWrite c i c'
      >> M.basicUnsafeWrite d i d'
      >> M.basicUnsafeWrite e i e'

instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) =>
    G.Vector Vector (a, b, c, d, e) where
  basicUnsafeFreeze (MV_5 n a b c d e) =
    V_5 n <$> G.basicUnsafeFreeze a
      <*> G.basicUnsafeFreeze b
      <*> G.basicUnsafeFreeze c
      <*> G.basicUnsafeFreeze d
      <*> G.basicUnsafeFreeze e
  basicUnsafeThaw (V_5 n a b c d e) =
    MV_5 n <$> G.basicUnsafeThaw a
      <*> G.basicUnsafeThaw b
      <*> G.basicUnsafeThaw c
      <*> G.basicUnsafeThaw d
      <*> G.basicUnsafeThaw e
  basicLength (V_5 n _ _ _ _ _) = n
  basicUnsafeSlice i n (V_5 _ a b c d e) =
    V_5 n (G.basicUnsafeSlice i n a)
      (G.basicUnsafeSlice i n b)
      (G.basicUnsafeSlice i n c)
      (G.basicUnsafeSlice i n d)
      (G.basicUnsafeSlice i n e)
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (V_5 _ a b c d e) i =
    (,,,,) <$> G.basicUnsafeIndexM a i
      <*> G.basicUnsafeIndexM b i
      <*> G.basicUnsafeIndexM c i
      <*> G.basicUnsafeIndexM d i
      <*> G.basicUnsafeIndexM e i

data instance MVector s (a, b, c, d, e, f) =
    MV_6 !Int !(MVector s a) !(MVector s b) !(MVector s c) !(MVector s d) !(MVector s e)
      !(MVector s f)

data instance Vector (a, b, c, d, e, f) =
    V_6 !Int !(Vector a) !(Vector b) !(Vector c) !(Vector d) !(Vector e) !(Vector f)

instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) =>
    Unbox (a, b, c, d, e, f)

instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) =>
    M.MVector MVector (a, b, c, d, e, f) where
  basicLength (MV_6 n _ _ _ _ _ _) = n
  basicUnsafeSlice i n (MV_6 _ a b c d e f) =
    MV_6 n (M.basicUnsafeSlice i n a)
      (M.basicUnsafeSlice i n b)
      (M.basicUnsafeSlice i n c)
      (M.basicUnsafeSlice i n d)
      (M.basicUnsafeSlice i n e)
      (M.basicUnsafeSlice i n f)
  basicOverlaps (MV_6 _ a b c d e f) (MV_6 _ a' b' c' d' e' f') =
    M.basicOverlaps a a'
      || M.basicOverlaps b b'
      || M.basicOverlaps c c'
      || M.basicOverlaps d d'
      || M.basicOverlaps e e'
      || M.basicOverlaps f f'
  basicUnsafeCopy (MV_6 _ a b c d e f) (MV_6 _ a' b' c' d' e' f') =
    M.basicUnsafeCopy a a'
      >> M.basicUnsafeCopy b b'
      >> M.basicUnsafeCopy c c'
      >> M.basicUnsafeCopy d d'
      >> M.basicUnsafeCopy e e'
      >> M.basicUnsafeCopy f f'
  basicUnsafeMove (MV_6 _ a b c d e f) (MV_6 _ a' b' c' d' e' f') =
    M.basicUnsafeMove a a'
      >> M.basicUnsafeMove b b'
      >> M.basicUnsafeMove c c'
      >> M.basicUnsafeMove d d'
      >> M.basicUnsafeMove e e'
      >> M.basicUnsafeMove f f'
  basicUnsafeNew n =
    MV_6 n <$> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
      <*> M.basicUnsafeNew n
  basicInitialize (MV_6 _ a b c d e f) =
    M.basicInitialize a
      >> M.basicInitialize b
      >> M.basicInitialize c
      >> M.basicInitialize d
      >> M.basicInitialize e
      >> M.basicInitialize f
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MV_6 _ a b c d e f) i =
    (,,,,,) <$> M.basicUnsafeRead a i
      <*> M.basicUnsafeRead b i
      <*> M.basicUnsafeRead c i
      <*> M.basicUnsafeRead d i
      <*> M.basicUnsafeRead e i
      <*> M.basicUnsafeRead f i
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MV_6 _ a b c d e f) i (a', b', c', d', e', f') =
    M.basicUnsafeWrite a i a'
      >> M.basicUnsafeWrite b i b'
      >> M.basicUnsafeWrite c i c'
      >> M.basicUnsafeWrite d i d'
      >> M.basicUnsafeWrite e i e'
      >> M.basicUnsafeWrite f i f'

instance (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) =>
    G.Vector Vector (a, b, c, d, e, f) where
  basicUnsafeFreeze (MV_6 n a b c d e f) =
    V_6 n <$> G.basicUnsafeFreeze a
      <*> G.basicUnsafeFreeze b
      <*> G.basicUnsafeFreeze c
      <*> G.basicUnsafeFreeze d
      <*> G.basicUnsafeFreeze e
      <*> G.basicUnsafeFreeze f
  basicUnsafeThaw (V_6 n a b c d e f) =
    MV_6 n <$> G.basicUnsafeThaw a
      <*> G.basicUnsafeThaw b
      <*> G.basicUnsafeThaw c
      <*> G.basicUnsafeThaw d
      <*> G.basicUnsafeThaw e
      <*> G.basicUnsafeThaw f
  basicLength (V_6 n _ _ _ _ _ _) = n
  basicUnsafeSlice i n (V_6 _ a b c d e f) =
    V_6 n (G.basicUnsafeSlice i n a)
      (G.basicUnsafeSlice i n b)
      (G.basicUnsafeSlice i n c)
      (G.basicUnsafeSlice i n d)
      (G.basicUnsafeSlice i n e)
      (G.basicUnsafeSlice i n f)
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (V_6 _ a b c d e f) i =
    (,,,,,) <$> G.basicUnsafeIndexM a i
      <*> G.basicUnsafeIndexM b i
      <*> G.basicUnsafeIndexM c i
      <*> G.basicUnsafeIndexM d i
      <*> G.basicUnsafeIndexM e i
      <*> G.basicUnsafeIndexM f i
