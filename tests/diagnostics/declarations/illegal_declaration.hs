data Reading = Whole { value :: Int } | Exact { value :: Double }
