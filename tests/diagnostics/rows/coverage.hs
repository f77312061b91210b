{-# LANGUAGE ExtensibleRecords #-}
{-# OPTIONS_GHC -Wincomplete-patterns #-}
module Coverage where

partial #{ on = True | _ } = 'a'
partial #{ size = Just _ | _ } = 'b'

total #{ on = True | _ } = 'a'
total #{ on = False, size = _ | _ } = 'b'

hidden #{ on = True | _ } = 'a'
hidden #{ size = Nothing, on = True | _ } = 'b'
hidden _ = 'c'
