data Box = Box _
