foreign import prim "SqrtDouble" root :: Double -> Double
