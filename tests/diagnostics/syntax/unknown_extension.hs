{-# LANGUAGE LamdaCase, Gadts, Telepathy #-} -- ERROR: LambdaCase
main = pure ()
