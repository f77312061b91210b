class Probe a where probe :: a -> Bool

outer x = probe x && inner 'a'
inner c = c == 'z' || outer undefined
