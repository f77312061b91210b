{-# LANGUAGE ExtensibleRecords #-}
module Labels where

person = #{ name = "Ada", colour = "red", born = 1815 :: Int }

selected = person.color
updated = #{ nmae := "Bo" | person }
matched = case person of #{ age = age | _ } -> age
nothing = #{}.size

rigid :: #{ width :: Int | r } -> Int
rigid box = box.height
