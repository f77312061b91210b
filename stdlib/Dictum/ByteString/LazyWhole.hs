-- | The operations on lazy byte strings that never show an element, input and output among them.
module Dictum.ByteString.LazyWhole (
  empty, null, length, tail, init, take, drop, splitAt, reverse, concat, group, append, copy,
  intercalate, transpose, takeEnd, dropEnd, inits, tails, isPrefixOf, isSuffixOf, isInfixOf,
  stripPrefix, stripSuffix, fromChunks, toChunks, fromStrict, toStrict, foldrChunks, foldlChunks,
  cycle, hGetContents, hGet, hGetNonBlocking, hPut, hPutStr, hPutStrLn, getContents, putStr,
  interact, readFile, writeFile, appendFile, putStrLn, hPutNonBlocking,
) where

import Data.Coerce (coerce)
import Data.Int (Int64)
import Data.String (fromString)
import Data.Word (Word8)
import Dictum.ByteString.IO qualified as Strict
import Dictum.ByteString.LazyType
import Dictum.ByteString.Type qualified as Strict
import Dictum.ByteString.Whole (fromStrict, toStrict)
import Dictum.Packed.Lazy qualified as Packed
import Dictum.Packed.LazySearch qualified as Packed
import System.IO (Handle)
import System.IO qualified as IO
import System.IO.Unsafe (unsafeInterleaveIO)
import Prelude hiding (
  appendFile, concat, cycle, drop, getContents, init, interact, length, null, putStr, putStrLn,
  readFile, reverse, splitAt, tail, take, writeFile,
  )

-- | No elements.
empty :: ByteString
empty = coerce (Packed.empty @Word8)

-- | Whether there are no elements.
null :: ByteString -> Bool
null = coerce (Packed.null @Word8)

-- | The number of elements.
length :: ByteString -> Int64
length = coerce (Packed.length @Word8)

-- | All but the first element, which must exist.
tail :: ByteString -> ByteString
tail = coerce (Packed.tail @Word8)

-- | All but the last element, which must exist.
init :: ByteString -> ByteString
init = coerce (Packed.init @Word8)

-- | The first so many elements.
take :: Int64 -> ByteString -> ByteString
take = coerce (Packed.take @Word8)

-- | All but the first so many elements.
drop :: Int64 -> ByteString -> ByteString
drop = coerce (Packed.drop @Word8)

-- | Both 'take' and 'drop'.
splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt = coerce (Packed.splitAt @Word8)

-- | The elements in the opposite order.
reverse :: ByteString -> ByteString
reverse = coerce (Packed.reverse @Word8)

-- | Joins many.
concat :: [ByteString] -> ByteString
concat = coerce (Packed.concat @Word8)

-- | Cuts into runs of equal elements.
group :: ByteString -> [ByteString]
group = coerce (Packed.group @Word8)

-- | Joins two.
append :: ByteString -> ByteString -> ByteString
append = coerce (Packed.append @Word8)

-- | A copy that shares no memory with anything larger.
copy :: ByteString -> ByteString
copy = coerce (Packed.copy @Word8)

-- | Joins pieces with a separator between each two.
intercalate :: ByteString -> [ByteString] -> ByteString
intercalate = coerce (Packed.intercalate @Word8)

-- | Swaps rows and columns.
transpose :: [ByteString] -> [ByteString]
transpose = coerce (Packed.transpose @Word8)

-- | The last so many elements.
takeEnd :: Int64 -> ByteString -> ByteString
takeEnd = coerce (Packed.takeEnd @Word8)

-- | All but the last so many elements.
dropEnd :: Int64 -> ByteString -> ByteString
dropEnd = coerce (Packed.dropEnd @Word8)

-- | All prefixes, shortest first.
inits :: ByteString -> [ByteString]
inits = coerce (Packed.inits @Word8)

-- | All suffixes, longest first.
tails :: ByteString -> [ByteString]
tails = coerce (Packed.tails @Word8)

-- | Whether the second starts with the first.
isPrefixOf :: ByteString -> ByteString -> Bool
isPrefixOf = coerce (Packed.isPrefixOf @Word8)

-- | Whether the second ends with the first.
isSuffixOf :: ByteString -> ByteString -> Bool
isSuffixOf = coerce (Packed.isSuffixOf @Word8)

-- | Whether the first occurs in the second.
isInfixOf :: ByteString -> ByteString -> Bool
isInfixOf = coerce (Packed.isInfixOf @Word8)

-- | What follows a prefix, if it is one.
stripPrefix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = coerce (Packed.stripPrefix @Word8)

-- | What precedes a suffix, if it is one.
stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripSuffix = coerce (Packed.stripSuffix @Word8)

-- | Joins strict chunks, without copying.
fromChunks :: [Strict.ByteString] -> ByteString
fromChunks = coerce (Packed.fromChunks @Word8)

-- | The strict chunks.
toChunks :: ByteString -> [Strict.ByteString]
toChunks = coerce (Packed.toChunks @Word8)

-- | Folds the chunks from the right.
foldrChunks :: forall a. (Strict.ByteString -> a -> a) -> a -> ByteString -> a
foldrChunks = coerce (Packed.foldrChunks @Word8 @a)

-- | Folds the chunks from the left, strictly.
foldlChunks :: forall a. (a -> Strict.ByteString -> a) -> a -> ByteString -> a
foldlChunks = coerce (Packed.foldlChunks @a @Word8)

-- | Repeats without end.
cycle :: ByteString -> ByteString
cycle = coerce (Packed.cycle @Word8)

-- | All that is left, read as it is needed; the handle is closed at the end.
hGetContents :: Handle -> IO ByteString
hGetContents handle = fromChunks <$> go
  where
    go = unsafeInterleaveIO $ do
      piece <- Strict.hGetSome handle Strict.chunkSize
      if piece == mempty then [] <$ IO.hClose handle else (piece :) <$> go

-- | So many bytes, or fewer at the end.
hGet :: Handle -> Int -> IO ByteString
hGet handle n = fromStrict <$> Strict.hGet handle n

-- | At most so many of the bytes that are ready.
hGetNonBlocking :: Handle -> Int -> IO ByteString
hGetNonBlocking handle n = fromStrict <$> Strict.hGetNonBlocking handle n

-- | Writes the bytes, a chunk at a time.
hPut :: Handle -> ByteString -> IO ()
hPut handle = mapM_ (Strict.hPut handle) . toChunks

-- | The same as 'hPut'.
hPutStr :: Handle -> ByteString -> IO ()
hPutStr = hPut

-- | Writes the bytes and a newline.
hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn handle line = hPut handle line >> hPut handle (fromString "\n")

-- | The rest of standard input.
getContents :: IO ByteString
getContents = hGetContents IO.stdin

-- | Writes to standard output.
putStr :: ByteString -> IO ()
putStr = hPut IO.stdout

-- | Writes a function of all of standard input.
interact :: (ByteString -> ByteString) -> IO ()
interact f = getContents >>= putStr . f

-- | The contents of a file.
readFile :: FilePath -> IO ByteString
readFile path = IO.openBinaryFile path IO.ReadMode >>= hGetContents

-- | Replaces the contents of a file.
writeFile :: FilePath -> ByteString -> IO ()
writeFile path contents = IO.withBinaryFile path IO.WriteMode (`hPut` contents)

-- | Adds to the end of a file.
appendFile :: FilePath -> ByteString -> IO ()
appendFile path contents = IO.withBinaryFile path IO.AppendMode (`hPut` contents)

-- | Writes a line to standard output.
putStrLn :: ByteString -> IO ()
putStrLn = hPutStrLn IO.stdout

-- | Writes what it can, and gives the rest. A write waits until it is done, so nothing is left.
hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking handle bytes = mempty <$ hPut handle bytes
