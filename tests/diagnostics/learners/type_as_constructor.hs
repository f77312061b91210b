data Shape = Circle Double | Square Double

unit :: Shape
unit = Shape 1
