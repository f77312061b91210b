-- | The two kinds of queue that the scheduler needs.
module Dictum.Thread.Queue
  ( Queue, emptyQueue, queueLength, enqueue, dequeue
  , Agenda (..), addEntry, dropEntry
  ) where

-- | First in, first out: the length, the front, and the back in reverse.
data Queue a = Queue !Int ![a] ![a]

-- | A queue with nothing in it.
emptyQueue :: Queue a
emptyQueue = Queue 0 [] []

-- | The number of items.
queueLength :: Queue a -> Int
queueLength (Queue size _ _) = size

-- | Adds an item at the back.
enqueue :: a -> Queue a -> Queue a
enqueue item (Queue size front back) = Queue (size + 1) front (item : back)

-- | The item at the front, and the others.
dequeue :: Queue a -> Maybe (a, Queue a)
dequeue (Queue size (item : front) back) = let !rest = Queue (size - 1) front back in Just (item, rest)
dequeue (Queue _ [] []) = Nothing
dequeue (Queue size [] back) = dequeue (Queue size (reverse back) [])

-- | Earliest first: a pairing heap of items, each with its time.
data Agenda a = NoEntry | Entry !Int a ![Agenda a]

-- | Adds an item with its time.
addEntry :: Int -> a -> Agenda a -> Agenda a
addEntry time item agenda = merge agenda (Entry time item [])

-- | All but the earliest.
dropEntry :: Agenda a -> Agenda a
dropEntry NoEntry = NoEntry
dropEntry (Entry _ _ later) = pairs later
  where
    pairs (a : b : rest) = merge (merge a b) (pairs rest)
    pairs [a] = a
    pairs [] = NoEntry

merge :: Agenda a -> Agenda a -> Agenda a
merge NoEntry b = b
merge a NoEntry = a
merge a@(Entry time item later) b@(Entry time' item' later')
  | time <= time' = Entry time item (b : later)
  | otherwise = Entry time' item' (a : later')
