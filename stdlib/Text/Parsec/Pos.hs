-- | Positions in a parser's input.
module Text.Parsec.Pos (
  SourcePos, sourceName, sourceLine, sourceColumn,
  SourceName, Line, Column, newPos, initialPos, incSourceLine, incSourceColumn, setSourceName,
  setSourceLine, setSourceColumn, updatePosChar, updatePosString,
) where

import Data.List (foldl')

-- | The name of an input, such as a file's path.
type SourceName = String

-- | A line number, from 1.
type Line = Int

-- | A column number, from 1.
type Column = Int

-- | A name, a line and a column.
data SourcePos = SourcePos {sourceName :: SourceName, sourceLine :: !Line, sourceColumn :: !Column}
  deriving (Eq, Ord)

instance Show SourcePos where
  show (SourcePos name line column) =
    (if null name then "" else "\"" ++ name ++ "\" ") ++ "(line " ++ show line ++ ", column "
      ++ show column ++ ")"

-- | The position with these parts.
newPos :: SourceName -> Line -> Column -> SourcePos
newPos = SourcePos

-- | The start of an input.
initialPos :: SourceName -> SourcePos
initialPos name = SourcePos name 1 1

-- | Moves down by so many lines.
incSourceLine :: SourcePos -> Line -> SourcePos
incSourceLine position n = setSourceLine position (sourceLine position + n)

-- | Moves right by so many columns.
incSourceColumn :: SourcePos -> Column -> SourcePos
incSourceColumn position n = setSourceColumn position (sourceColumn position + n)

-- | Replaces the name.
setSourceName :: SourcePos -> SourceName -> SourcePos
setSourceName position name = position {sourceName = name}

-- | Replaces the line.
setSourceLine :: SourcePos -> Line -> SourcePos
setSourceLine position line = position {sourceLine = line}

-- | Replaces the column.
setSourceColumn :: SourcePos -> Column -> SourcePos
setSourceColumn position column = position {sourceColumn = column}

-- | Moves past a character. Tab stops are eight columns apart.
updatePosChar :: SourcePos -> Char -> SourcePos
updatePosChar (SourcePos name line _) '\n' = SourcePos name (line + 1) 1
updatePosChar position '\t' = incSourceColumn position (8 - (sourceColumn position - 1) `mod` 8)
updatePosChar position _ = incSourceColumn position 1

-- | Moves past a string.
updatePosString :: SourcePos -> String -> SourcePos
updatePosString = foldl' updatePosChar
