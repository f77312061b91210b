import Data.Lisst
import Char
import Geometry.Shapes
