-- A table of orders goes through steps that each name only the columns they touch.
{-# LANGUAGE ExtensibleRecords #-}
import Data.List (sortOn)
import Data.Map qualified as Map
import Data.Ord (Down (..))

type Order = #{ customer :: String, item :: String, quantity :: Int, price :: Int }

parse :: String -> Order
parse line = case words line of
  [customer, item, quantity, price] ->
    #{ customer = customer, item = item, quantity = read quantity, price = read price }
  _ -> error ("not an order: " ++ line)

-- Adds a column, whatever others there are.
costed :: #{ quantity :: Int, price :: Int | r } -> #{ cost :: Int, quantity :: Int, price :: Int | r }
costed row = #{ cost = row.quantity * row.price | row }

-- Changes a column's type, from cents to text.
inDollars :: #{ cost :: Int | r } -> #{ cost :: String | r }
inDollars row = #{ cost := "$" ++ show dollars ++ "." ++ drop 1 (show (100 + cents)) | row }
  where (dollars, cents) = row.cost `divMod` 100

-- Drops a column. Its type is inferred.
withoutPrice #{ price = _ | rest } = rest

-- Closed records have `Ord`, so any choice of columns can be a key.
totalBy :: Ord #{ | key } => (#{ cost :: Int | r } -> #{ | key }) -> [#{ cost :: Int | r }] -> [#{ cost :: Int | key }]
totalBy key rows = [#{ cost = cost | group } | (group, cost) <- Map.toList totals]
  where totals = Map.fromListWith (+) [(key row, row.cost) | row <- rows]

report :: Show #{ cost :: String | r } => String -> [#{ cost :: Int | r }] -> IO ()
report title rows = do
  putStrLn title
  mapM_ (putStrLn . ("  " ++) . show . inDollars) (sortOn (Down . (.cost)) rows)

main :: IO ()
main = do
  orders <- map (costed . parse) . lines <$> getContents
  report "Large orders" [withoutPrice order | order <- orders, order.cost > 2000]
  report "By customer" (totalBy (\order -> #{ customer = order.customer }) orders)
  report "By item" (totalBy (\order -> #{ item = order.item, bulk = order.quantity >= 10 }) orders)
