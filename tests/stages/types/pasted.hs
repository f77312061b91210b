-- RUN: types FILE
{-# LANGUAGE PatternSynonyms #-}
module Pasted where

import Data.Set (Set)
import qualified Data.Map as M
import qualified Data.Set as S
import Prelude hiding (Word)
import qualified Prelude

data Word = Word

counts xs = M.fromListWith (+) [(x, 1 :: Prelude.Word) | x <- xs]
keys table = S.fromList (M.keys table)
x <+> y = (x, Word, y)

scoped :: forall a. Read a
       => a       -- ^ only its type is used
       -> String
       -> a
scoped _ text = read text :: a

(low, high) = ('a', 'z')

pattern Point {across, down} = (across, down)
