-- RUN: dump placeholders FILE
-- RUN: dump dictionaries FILE
module LocalFunction where

report :: Int -> String
report n = bracket [n] ++ bracket [n, n]
  where
    bracket x = "<" ++ show x ++ ">"
