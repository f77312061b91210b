-- | Stopping with an error.
module GHC.Err (error, errorWithoutStackTrace, undefined) where
