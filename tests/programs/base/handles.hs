-- Files: positions, encodings, line endings, locks, and the errors of each.
import Control.Exception
import System.Environment
import GHC.IO.Handle (hDuplicate, hDuplicateTo)
import System.IO
import System.IO.Error

attempt :: Show a => IO a -> IO ()
attempt action = tryIOError action >>= putStrLn . either show show

bytesOf :: FilePath -> IO [Int]
bytesOf path = withBinaryFile path ReadMode (fmap (map fromEnum) . hGetContents')

main :: IO ()
main = do
  withFile "a.txt" ReadWriteMode $ \h -> do
    hSetEncoding h utf8
    hPutStr h "h\233llo\nw\8364rld\n\128512"
    hTell h >>= print
    hSeek h AbsoluteSeek 0
    hGetLine h >>= print
    (,,) <$> hLookAhead h <*> hGetChar h <*> hGetChar h >>= print
    hPutStr h "RL"
    hSeek h SeekFromEnd (-6)
    (,,,) <$> hGetLine h <*> hGetLine h <*> hIsEOF h <*> hFileSize h >>= print
    attempt (hGetLine h)
    attempt (hGetChar h)
    attempt (readFile "a.txt")
    print h
  bytesOf "a.txt" >>= print
  withFile "b.txt" WriteMode $ \h -> do
    hSetEncoding h utf16le
    hSetNewlineMode h (NewlineMode LF CRLF)
    hPutStrLn h "a\128512"
    attempt (hGetLine h)
  bytesOf "b.txt" >>= print
  withFile "b.txt" ReadMode $ \h -> do
    hSetEncoding h utf16le
    hSetNewlineMode h universalNewlineMode
    hGetContents h >>= print
  withBinaryFile "c.txt" WriteMode (`hPutStr` "ok\n\255\n")
  withFile "c.txt" ReadMode $ \h -> hSetEncoding h utf8 >> attempt (hGetLine h) >> attempt (hGetLine h)
  let long = concatMap (\n -> show n ++ "\8364") [1 .. 20000 :: Int]
  withFile "d.txt" WriteMode (\h -> hSetEncoding h utf8 >> hPutStrLn h long >> hPutStr h long)
  withFile "d.txt" ReadMode $ \h -> do
    hSetEncoding h utf8
    (,) <$> hGetLine h <*> hGetContents h >>= print . (== (long, long))
  h <- openFile "d.txt" ReadMode
  lazy <- hGetContents h
  attempt (hIsEOF h)
  hClose h >> hClose h
  attempt (evaluate (length lazy))
  attempt (hPutStr h "x")
  attempt (readFile "missing/file")
  attempt (readFile ".")
  attempt (hGetBuffering stderr)
  attempt (hSetBuffering stdout (BlockBuffering (Just 0)))
  attempt (getEnv "NO_SUCH_VARIABLE")
  setEnv "A_VARIABLE" "x=y"
  (,) <$> lookupEnv "A_VARIABLE" <*> fmap (lookup "A_VARIABLE") getEnvironment >>= print
  withArgs ["a", "b"] getArgs >>= print
  attempt (readIO "1 2" :: IO Int)
  (path, temporary) <- openTempFile "." "t.tmp"
  hPrint temporary stdout >> hClose temporary >> readFile path >>= putStr
  withFile "e.txt" AppendMode (\file -> attempt (hSeek file AbsoluteSeek 0))
  original <- hDuplicate stdout
  withFile "e.txt" WriteMode (`hDuplicateTo` stdout)
  putStrLn "redirected"
  hDuplicateTo original stdout
  readFile "e.txt" >>= print
