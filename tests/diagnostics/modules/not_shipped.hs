import Data.Aeson
