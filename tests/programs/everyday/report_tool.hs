{-# LANGUAGE OverloadedStrings, RecordWildCards, DeriveAnyClass, DerivingStrategies, LambdaCase #-}
-- A small tool: options, a CSV file, exceptions of its own, and a report through a text builder.
import Control.DeepSeq
import Control.Exception
import Control.Monad
import Data.Either (partitionEithers)
import Data.Fixed
import Data.Foldable (for_, toList)
import Data.List (sortOn)
import qualified Data.Map.Strict as Map
import Data.Semigroup (Max (..), Sum (..))
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.IO as T
import qualified Data.Text.Lazy.Builder as B
import qualified Data.Text.Lazy.Builder.Int as B
import qualified Data.Text.Lazy.Builder.RealFloat as B
import qualified Data.Text.Lazy.IO as TL
import Data.Time.Calendar
import GHC.Generics (Generic)
import GHC.Stack
import Numeric
import System.Console.GetOpt
import System.Directory
import System.Environment
import System.Exit
import System.FilePath
import System.IO
import System.IO.Error
import Text.Read (readMaybe)

data Options = Options {limit :: Int, input :: FilePath} deriving (Show, Read)
data Sale = Sale {day :: Day, item :: Text, price :: Centi} deriving stock (Show, Generic) deriving anyclass NFData
data BadRow = BadRow Int Text deriving stock Show

instance Exception BadRow where
  displayException (BadRow n row) = "row " <> show n <> ": " <> T.unpack row

options :: [OptDescr (Options -> Options)]
options =
  [ Option "n" ["limit"] (ReqArg (\n o -> o {limit = read n}) "N") "how many rows"
  , Option "i" ["input"] (OptArg (maybe id (\f o -> o {input = f})) "FILE") "where to read" ]

sale :: Int -> Text -> Either BadRow Sale
sale n row = maybe (Left (BadRow n row)) Right $ case T.strip <$> T.splitOn "," row of
  [d, name, p] -> Sale <$> readMaybe (T.unpack d) <*> pure (T.toTitle name) <*> (readMaybe . T.unpack =<< T.stripPrefix "€" p)
  _ -> Nothing

run :: HasCallStack => IO ()
run = do
  Options {..} <- getArgs >>= \args -> case getOpt Permute options args of
    (fs, [], []) -> pure (foldr ($) (Options 10 "sales.csv") fs)
    (_, _, errors) -> putStr (concat errors ++ usageInfo "Usage: report [OPTION...]" options) >> exitWith (ExitFailure 2)
  rows <- withFile input ReadMode (\h -> hSetEncoding h utf8 >> T.lines <$> T.hGetContents h)
  let (bad, good) = partitionEithers (zipWith sale [1 ..] rows)
  sales <- evaluate (force good)
  let totals = Map.fromListWith (<>) [(item, (Sum price, Max day, Sum (1 :: Int))) | Sale {..} <- sales]
  for_ (take limit (sortOn (negate . (\(s, _, _) -> s) . snd) (Map.toList totals))) $ \(name, (Sum total, Max latest, Sum n)) ->
    TL.putStrLn . B.toLazyText . mconcat $
      [ B.fromText (T.justifyLeft 14 '.' name), B.fromString (show total), " ", B.decimal n, " ", B.fromString (show (dayOfWeek latest))
      , " ", B.formatRealFloat B.Fixed (Just 3) (realToFrac total / fromIntegral n :: Double), B.fromString (' ' : showEFloat (Just 1) (realToFrac total :: Double) "") ]
  mapM_ throwIO bad `finally` print (map fst (getCallStack callStack))

main :: IO ()
main = bracket_ (createDirectory "data") (removeDirectoryRecursive "data") $ do
  let file = "data" </> "sales" <.> "csv"
  T.writeFile file "2024-02-29, crème brûlée, €4.50\n2024-03-01,tea,€1.2\n2024-03-02, TEA, €7\n2023-02-29,cake,€3\n"
  for_ [["-n2", "--input=" ++ file], ["--lim", "1"], ["--what"]] $ \args -> withArgs args run `catches`
    [ Handler $ \e@BadRow {} -> putStrLn (displayException e)
    , Handler $ \e -> print (isDoesNotExistError e, ioeGetFileName e, e)
    , Handler $ \(e :: ExitCode) -> print e ]
