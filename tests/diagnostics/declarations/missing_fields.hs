data Person = Person { name :: String, age :: Int }

ann = Person { name = "Ann" }
