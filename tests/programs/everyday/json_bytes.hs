{-# LANGUAGE OverloadedStrings, OverloadedLists, DefaultSignatures, TypeFamilies, LambdaCase #-}
-- JSON by generics, with parsec over byte strings and a builder; then a checksum and base 64.
import Data.Bits
import qualified Data.ByteString as B
import Data.ByteString.Builder
import qualified Data.ByteString.Lazy as L
import qualified Data.ByteString.Lazy.Char8 as LC
import Data.Foldable
import Data.List (intersperse, unfoldr)
import Data.Map (Map)
import qualified Data.Map as M
import Data.Text (Text)
import qualified Data.Text as T
import Data.Text.Encoding
import qualified Data.Vector as V
import qualified Data.Vector.Unboxed as U
import Data.Word
import GHC.Generics
import Numeric
import Text.Parsec
import Text.Parsec.ByteString.Lazy

data Json = Null | Number Double | Str Text | Array (V.Vector Json) | Object (Map Text Json) deriving (Show, Eq, Ord)

class ToJson a where
  toJson :: a -> Json
  default toJson :: (Generic a, Fields (Rep a)) => a -> Json
  toJson = Object . fields . from

class Fields f where fields :: f p -> Map Text Json
instance Fields U1 where fields _ = []
instance Fields f => Fields (D1 d f) where fields = fields . unM1
instance (Constructor c, Fields f) => Fields (C1 c f) where fields c = M.insert "tag" (Str (T.pack (conName c))) (fields (unM1 c))
instance (Selector s, ToJson a) => Fields (S1 s (Rec0 a)) where fields s@(M1 (K1 x)) = [(T.pack (selName s), toJson x)]
instance (Fields f, Fields g) => Fields (f :*: g) where fields (a :*: b) = fields a <> fields b
instance (Fields f, Fields g) => Fields (f :+: g) where fields = \case L1 a -> fields a; R1 b -> fields b
instance ToJson Int where toJson = Number . fromIntegral
instance ToJson Text where toJson = Str
instance ToJson a => ToJson (Maybe a) where toJson = maybe Null toJson
instance ToJson a => ToJson [a] where toJson = Array . V.fromList . map toJson

data Person = Person {name :: Text, age :: Maybe Int, children :: [Person]} | Nobody deriving Generic
instance ToJson Person

encode :: Json -> Builder
encode Null = "null"
encode (Number x) = doubleDec x
encode (Str s) = char7 '"' <> encodeUtf8Builder s <> char7 '"'
encode (Array xs) = "[" <> fold (intersperse "," (encode <$> toList xs)) <> "]"
encode (Object m) = "{" <> fold (intersperse "," [encode (Str k) <> ":" <> encode v | (k, v) <- M.assocs m]) <> "}"

json :: Parser Json
json = Null <$ string "null" <|> Str <$> text <|> Number . fst . head . readSigned readFloat <$> many1 (oneOf "-.e0123456789")
  <|> Array . V.fromList <$> listOf '[' ']' json <|> Object . M.fromList <$> listOf '{' '}' ((,) <$> text <* char ':' <*> json)
  where
    listOf open close p = between (char open) (char close) (p `sepBy` char ',')
    text = decodeUtf8 . L.toStrict . LC.pack <$> (char '"' *> manyTill anyChar (char '"'))

crc :: L.ByteString -> Word32
crc = complement . L.foldl' (\c b -> table U.! fromIntegral (fromIntegral c `xor` b) `xor` shiftR c 8) maxBound
  where table = U.generate 256 (\n -> iterate (\c -> (if testBit c 0 then xor 0xEDB88320 else id) (c `shiftR` 1)) (fromIntegral n) !! 8)

base64 :: B.ByteString -> B.ByteString
base64 = B.concat . unfoldr (\s -> if B.null s then Nothing else Just (quad (B.take 3 s), B.drop 3 s))
  where
    quad s = let n = B.foldl' (\a b -> a `shiftL` 8 .|. fromIntegral b) 0 (B.take 3 (s <> "\0\0")) :: Int
              in B.take 4 (B.pack [B.index digits (n `shiftR` k .&. 63) | k <- take (B.length s + 1) [18, 12 .. 0]] <> "==")
    digits = B.pack ([65 .. 90] ++ [97 .. 122] ++ [48 .. 57] ++ [43, 47])

main :: IO ()
main = do
  let value = toJson (Person "Zoë" (Just 41) [Person "Léa" Nothing [], Nobody])
      bytes = toLazyByteString (encode value)
  LC.putStrLn bytes
  print (parse json "" bytes == Right value, parse json "bad" "[1,{\"a\":nul}]")
  print (value, L.length bytes, toLazyByteString (word32HexFixed (crc bytes) <> word16BE 0x4142), base64 "any carnal pleas")
