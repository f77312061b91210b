{-# LANGUAGE AllowAmbiguousTypes, DataKinds, UndecidableInstances #-}

-- | What anonymous records need at run time: the operations at an open type, and the instances.
-- The compiler imports this module wherever @ExtensibleRecords@ is on.
--
-- Nothing here is checked: a record's type has already said that each label is there.
module Dictum.Record
  ( AllFields, selectField, selectorOf, updateField, extendRecord, restrictRecord
  ) where

import Data.List (intersperse)
import Dictum.Memory
import Dictum.Primitive (samePointer, unsafeCoerce)
import Dictum.Record.Shape
import Dictum.Types

-- | The field with a label, given that label's slot and how many equal labels to pass over.
selectField :: Int -> Label -> Int -> Record r -> a
selectField slot label skip record = fieldAt record (positionOf slot label (shapeOf record) + skip)
{-# INLINE selectField #-}

-- | What @HasField@ selects with.
selectorOf :: String -> Record r -> a
selectorOf text = slot `seq` label `seq` \record -> selectField slot label 0 record
  where
    label = toLabel text
    slot = slotOf label
{-# NOINLINE selectorOf #-}

-- | A copy with a new value in the field that 'selectField' would find.
updateField :: Int -> Label -> Int -> a -> Record r -> Record s
updateField slot label skip value record =
  updateAt record (positionOf slot label (shapeOf record) + skip) value
{-# INLINE updateField #-}

-- | The fields of the first record in front of those of the second.
extendRecord :: Record added -> Record r -> Record s
extendRecord added record = case recall extensions merge (shapeOf added) (shapeOf record) of
  Change _ _ shape plan -> splice shape plan added record
  where
    merge left right = go (numbered 0 left) (numbered 1 right)
    go (x : xs) (y : ys)
      | fst x <= fst y = x : go xs (y : ys)
      | otherwise = y : go (x : xs) ys
    go xs ys = xs ++ ys

-- | Drops the first field for each label of a shape.
restrictRecord :: Shape -> Record r -> Record s
restrictRecord dropped record = case recall restrictions without dropped (shapeOf record) of
  Change _ _ shape plan -> splice shape plan record record
  where
    without labels shape = go labels (numbered 0 shape)
    go (x : xs) (y : ys)
      | x == fst y = go xs ys
      | otherwise = y : go (x : xs) ys
    go _ ys = ys

-- | A label of a new record, and where its value comes from, in the form that 'splice' reads.
type Source = (Label, Int)

numbered :: Int -> [Label] -> [Source]
numbered record labels = zip labels [record, record + 2 ..]

-- | Two shapes, the shape that an operation makes of them, and its plan for 'splice'.
data Change = Change !Shape !Shape !Shape !Bytes

-- | The latest changes, by the hash of their operands. A program has few shapes, so nearly every
-- extension and restriction finds its plan here.
type Changes = MutableArray RealWorld (Maybe Change)

extensions, restrictions :: Changes
extensions = unsafePerformIO (stToIO (newArray capacity Nothing))
restrictions = unsafePerformIO (stToIO (newArray capacity Nothing))
{-# NOINLINE extensions #-}
{-# NOINLINE restrictions #-}

capacity :: Int
capacity = 1021

recall :: Changes -> ([Label] -> [Label] -> [Source]) -> Shape -> Shape -> Change
recall changes operation left right = unsafeDupablePerformIO . stToIO $ do
  let index = (31 * shapeHash left + shapeHash right) `rem` capacity
      same one other = samePointer one other || one == other
  known <- readArray changes index
  case known of
    Just change@(Change one other _ _) | same one left && same other right -> pure change
    _ -> do
      let !change = workOut operation left right
      change <$ writeArray changes index (Just change)
{-# INLINE recall #-}

workOut :: ([Label] -> [Label] -> [Source]) -> Shape -> Shape -> Change
workOut operation left right = Change left right (toShape labels) (packNumbers plan)
  where (labels, plan) = unzip (operation (labelsOf left) (labelsOf right))
{-# NOINLINE workOut #-}

-- | Holds when every field of a closed row has an instance of a class. The compiler solves it.
class AllFields (c :: Type -> Constraint) (r :: Row) where
  -- | The instances, in canonical order.
  dictionaries :: [Dictionary]

data Dictionary

-- | A value that waits for the instance of a field whose type is not known here.
newtype Needs c b = Needs (c Any => b)

-- | Applies an overloaded function of a position to each position of a record.
eachField :: forall c r b. AllFields c r => Needs c (Int -> b) -> [b]
eachField function = zipWith supplied (dictionaries @c @r) [0 ..]
  where supplied = unsafeCoerce function :: Dictionary -> Int -> b
{-# INLINE eachField #-}

instance AllFields Eq r => Eq (Record r) where
  !x == !y = and (eachField @Eq @r (Needs (\i -> fieldAt @_ @Any x i == fieldAt y i)))

instance (Eq (Record r), AllFields Ord r) => Ord (Record r) where
  compare !x !y =
    mconcat (eachField @Ord @r (Needs (\i -> compare (fieldAt @_ @Any x i) (fieldAt y i))))

instance AllFields Show r => Show (Record r) where
  showsPrec _ !record = showString "#{" . commas (zipWith field labels values) . showChar '}'
    where
      labels = labelsOf (shapeOf record)
      values = eachField @Show @r (Needs (shows . fieldAt @_ @Any record))
      field label value = showString (fromLabel label) . showString " = " . value
      commas = foldr (.) id . intersperse (showString ", ")

fieldAt :: Record r -> Int -> a
fieldAt record position = case fetch record position of Box value -> value
{-# INLINE fieldAt #-}

foreign import prim "RecordShape" shapeOf :: Record r -> Shape
foreign import prim "RecordField" fetch :: Record r -> Int -> Box a
foreign import prim "UpdateRecord" updateAt :: Record r -> Int -> a -> Record s
foreign import prim "SpliceRecords" splice :: Shape -> Bytes -> Record p -> Record q -> Record r
