{-# LANGUAGE TypeFamilies #-}

-- | Where a function was called from.
module GHC.Stack
  ( CallStack, HasCallStack, callStack, emptyCallStack, freezeCallStack, fromCallSiteList
  , getCallStack, popCallStack, prettyCallStack, pushCallStack, withFrozenCallStack
  , SrcLoc (..), prettySrcLoc
  ) where

import Dictum.Exception
import Dictum.Reflection
import Dictum.Types
import GHC.IsList

-- | A stack that no further call is added to.
freezeCallStack :: CallStack -> CallStack
freezeCallStack = FreezeCallStack

-- | The inverse of 'getCallStack'.
fromCallSiteList :: [(String, SrcLoc)] -> CallStack
fromCallSiteList = foldr pushCallStack emptyCallStack

-- | Drops the innermost call, unless the stack is frozen.
popCallStack :: CallStack -> CallStack
popCallStack (PushCallStack _ _ outer) = outer
popCallStack stack = stack

-- | Hides the calls that an expression makes from its stack.
withFrozenCallStack :: HasCallStack => (HasCallStack => a) -> a
withFrozenCallStack body = withMethod @HasCallStack (freezeCallStack (popCallStack callStack)) body

deriving instance Eq SrcLoc
deriving instance Show SrcLoc

instance Show CallStack where
  showsPrec _ = shows . getCallStack

instance IsList CallStack where
  type Item CallStack = (String, SrcLoc)
  fromList = fromCallSiteList
  toList = getCallStack
