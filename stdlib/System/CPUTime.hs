-- | The processor time that the program has used.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

-- | The time so far, in picoseconds.
getCPUTime :: IO Integer
getCPUTime = fmap (\time -> toInteger time * cpuTimePrecision) microseconds

-- | The smallest step of 'getCPUTime', in picoseconds.
cpuTimePrecision :: Integer
cpuTimePrecision = 1000000

foreign import ccall "clock" microseconds :: IO Int
