{-# LANGUAGE RecordWildCards #-}

data Contact = Person {name :: String, age :: Int} | Company {name :: String, staff :: Int}
data Size = Size {width :: Int}

other = Person {name = "Ann", staff = 1}
misspelt Person {nmae = n} = n
twice = Size {width = 1, width = 2}
mixed it = it {age = 1, width = 2}
function it = it {length = 1}

-- The unknown constructor is the only mistake here.
area Sise {..} = width * width
