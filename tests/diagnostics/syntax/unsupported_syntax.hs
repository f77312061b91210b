foreign export ccall triple :: Int -> Int -- ERROR: export
foreign import ccall "wrapper" wrap :: IO () -> IO (FunPtr (IO ()))
quoted = [| 1 + 2 |]
pair = (# 1, 2 #)
