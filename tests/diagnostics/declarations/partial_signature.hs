{-# LANGUAGE PartialTypeSignatures #-}
negations :: _ -> [Bool]
negations = map not
