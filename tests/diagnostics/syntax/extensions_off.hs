describe = \case 0 -> "none" -- ERROR: LambdaCase
again = \case 0 -> "reported once"
area Box {..} = width * height
pattern Zero :: Int
point = #{ x = 1 }
sorted = let instance @o OrdI o Int where compareI = compare in ()
main = when True do
  print 1
