-- Generators in a monad give the numbers that the random package's do.
import Control.Concurrent.STM (atomically)
import Control.Monad
import Data.Word
import GHC.Generics (Generic)
import System.Random.Stateful

data Colour = Red | Green | Blue deriving (Show, Enum, Bounded, Generic)
instance Uniform Colour
instance UniformRange Colour where uniformRM = uniformEnumRM
instance Random Colour

data Tile = Tile Colour Bool Word8 deriving (Show, Generic)
instance Uniform Tile

newtype Die = Die Int deriving (Show)
instance Uniform Die where uniformM = fmap Die . uniformRM (1, 6)

rolls :: StatefulGen g m => g -> m ([Die], Double, Float, Integer)
rolls g = (,,,) <$> uniformListM 5 g <*> uniformRM (0, 10) g <*> uniformFloatPositive01M g <*> uniformRM (0, 10 ^ 25) g

main :: IO ()
main = do
  let seed = mkStdGen 7
  print (runStateGen seed rolls)
  print (runSTGen_ seed rolls, runStateGenST_ seed rolls)
  g <- newIOGenM seed
  rolls g >>= print
  replicateM 4 (uniformM g) >>= print @[Tile]
  randomRM ('a', 'z') g >>= print
  uniformByteStringM 10 g >>= print
  splitGenM g >>= print . take 8 . randomRs (Green, Blue)
  print (take 8 (randoms seed) :: [Colour])
  withMutableGen (AtomicGen seed) (uniformWord32R 1000) >>= print
  newTGenMIO seed >>= atomically . rolls >>= print
  setStdGen seed >> uniformRM (1, 1000 :: Int) globalStdGen >>= print
