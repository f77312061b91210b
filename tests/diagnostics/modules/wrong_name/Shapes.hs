module Shape where
