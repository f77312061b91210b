{-# LANGUAGE TemplateHaskell #-} -- ERROR: TemplateHaskell
main = $(generate ''Main)
