-- The extension is off here: an instance made in another module is an ordinary given.
import Config
import Data.Proxy

main :: IO ()
main = do
  mapM_ (\n -> withWidth n (\(_ :: Proxy w) -> putStrLn (pad @w "ab"))) [1, 3, 5]
  putStrLn (withWidth 3 (\(_ :: Proxy v) -> withWidth 4 (\(_ :: Proxy w) -> pad @v "v" ++ pad @w "w")))
  mapM_ putStrLn [padBoth 2 True, padBoth 3 False, padBoth 1 'c']
