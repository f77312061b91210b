-- | Messages from pure code, on the standard error stream.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceWith, traceShowWith, traceStack
  , traceIO, traceM, traceShowM, putTraceMsg
  , traceEvent, traceEventIO, traceMarker, traceMarkerIO
  ) where

import Dictum.IO.Handle
import Dictum.IO.Utf8
import Dictum.Memory

-- | Writes a line, all at once.
traceIO :: String -> IO ()
traceIO message = do
  line <- systemBytes (message ++ "\n")
  hPutBytes stderr line 0 (bytesLength line - 1)
  hFlush stderr

-- | An old name for 'traceIO'.
putTraceMsg :: String -> IO ()
putTraceMsg = traceIO

-- | Writes a line when a value is evaluated.
trace :: String -> a -> a
trace message x = unsafePerformIO (x <$ traceIO message)
{-# NOINLINE trace #-}

-- | Traces a string as itself.
traceId :: String -> String
traceId = traceWith id

-- | Traces one value and gives another.
traceShow :: Show a => a -> b -> b
traceShow x = trace (show x)

-- | Traces a value as itself.
traceShowId :: Show a => a -> a
traceShowId = traceWith show

-- | Traces what a function says of a value.
traceWith :: (a -> String) -> a -> a
traceWith describe x = trace (describe x) x

-- | Traces what a function makes of a value.
traceShowWith :: Show b => (a -> b) -> a -> a
traceShowWith f = traceWith (show . f)

-- | The same as 'trace', since there is no profiler's stack to add.
traceStack :: String -> a -> a
traceStack = trace

-- | 'trace' as a statement.
traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

-- | 'traceShow' as a statement.
traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM x = traceM (show x)

-- | These are for an event log. There is none, so they do nothing.
traceEvent, traceMarker :: String -> a -> a
traceEvent _ x = x
traceMarker _ x = x

-- | These are for an event log. There is none, so they do nothing.
traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO _ = pure ()
traceMarkerIO _ = pure ()
