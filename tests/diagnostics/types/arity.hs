data Shape = Rectangle Double Double

area (Rectangle side) = side * side
