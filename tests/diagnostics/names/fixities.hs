within low high x = low <= x < high
opposite x = x * -1
scale a b = map (* a + b)

local = 1 <+ 2 +> 3
  where
    infixl 5 <+
    infixr 5 +>
    (<+) = (+)
    (+>) = (+)

-- The unknown operator is the only mistake here.
unknown a b = a == b <?> b == a
