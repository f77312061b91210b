{-# LANGUAGE LocalInstances, RecursiveDo #-}

class Named o a where
  nameOf :: o -> a

main = do
  rec let instance @o Named o Int where { nameOf _ = 1 }
      ones <- pure (1 : ones)
      ones <- pure []
  print (take 2 ones)
