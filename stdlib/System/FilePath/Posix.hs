-- | Taking paths apart and putting them together, without looking at any file.
module System.FilePath.Posix (
  FilePath, pathSeparator, searchPathSeparator, extSeparator, pathSeparators, isPathSeparator,
  isSearchPathSeparator, isExtSeparator, splitSearchPath, getSearchPath, splitExtension,
  splitExtensions, takeExtension, takeExtensions, dropExtension, dropExtensions, addExtension,
  (<.>), replaceExtension, (-<.>), replaceExtensions, hasExtension, isExtensionOf, stripExtension,
  splitDrive, joinDrive, takeDrive, dropDrive, hasDrive, isAbsolute, isRelative, isDrive,
  splitFileName, takeFileName, takeBaseName, dropFileName, takeDirectory, replaceFileName,
  replaceBaseName, replaceDirectory, combine, (</>), splitPath, splitDirectories, joinPath,
  hasTrailingPathSeparator, addTrailingPathSeparator, dropTrailingPathSeparator, normalise,
  equalFilePath, makeRelative, isValid, makeValid,
) where

import Data.List (dropWhileEnd, groupBy, isSuffixOf, stripPrefix)
import System.Environment (getEnv)

infixr 7 <.>, -<.>
infixr 5 </>

-- | What separates folders, search paths and extensions.
pathSeparator, searchPathSeparator, extSeparator :: Char
pathSeparator = '/'
searchPathSeparator = ':'
extSeparator = '.'

-- | Every character that separates folders.
pathSeparators :: [Char]
pathSeparators = [pathSeparator]

-- | Whether a character separates folders, search paths or extensions.
isPathSeparator, isSearchPathSeparator, isExtSeparator :: Char -> Bool
isPathSeparator = (== pathSeparator)
isSearchPathSeparator = (== searchPathSeparator)
isExtSeparator = (== extSeparator)

-- | The folders of a search path. An empty entry is the current folder.
splitSearchPath :: String -> [FilePath]
splitSearchPath text = (if null entry then "." else entry) : concatMap splitSearchPath rest
  where
    (entry, after) = break isSearchPathSeparator text
    rest = [more | _ : more <- [after]]

-- | The folders of @PATH@.
getSearchPath :: IO [FilePath]
getSearchPath = splitSearchPath <$> getEnv "PATH"

-- | Cuts after the last occurrence of a character, or at the start.
afterLast :: Char -> String -> (String, String)
afterLast c text = splitAt (length (dropWhileEnd (/= c) text)) text

-- | Cuts before the last dot, or the first dot, of the file's name.
splitExtension, splitExtensions :: FilePath -> (FilePath, String)
splitExtension path = case afterLast '.' name of
  ("", _) -> (path, "")
  (stem, extension) -> (folder ++ init stem, '.' : extension)
  where
    (folder, name) = afterLast '/' path
splitExtensions path = (folder ++ stem, extensions)
  where
    (folder, name) = afterLast '/' path
    (stem, extensions) = break isExtSeparator name

-- | The last extension or all of them, dot included.
takeExtension, takeExtensions :: FilePath -> String
takeExtension = snd . splitExtension
takeExtensions = snd . splitExtensions

-- | The path without its last extension, or without any.
dropExtension, dropExtensions :: FilePath -> FilePath
dropExtension = fst . splitExtension
dropExtensions = fst . splitExtensions

-- | Adds an extension, with or without its dot.
addExtension, (<.>) :: FilePath -> String -> FilePath
addExtension path extension = path ++ dotted extension
(<.>) = addExtension

dotted :: String -> String
dotted extension@(c : _) | c /= '.' = '.' : extension
dotted extension = extension

-- | Replaces the last extension.
replaceExtension, (-<.>) :: FilePath -> String -> FilePath
replaceExtension = addExtension . dropExtension
(-<.>) = replaceExtension

-- | Replaces all extensions.
replaceExtensions :: FilePath -> String -> FilePath
replaceExtensions = addExtension . dropExtensions

-- | Whether the file's name has a dot.
hasExtension :: FilePath -> Bool
hasExtension = any isExtSeparator . takeFileName

-- | Whether a path's extensions end with these.
isExtensionOf :: String -> FilePath -> Bool
isExtensionOf "" = isSuffixOf "." . takeExtensions
isExtensionOf extension = isSuffixOf (dotted extension) . takeExtensions

-- | The path without an extension, if it ends with it.
stripExtension :: String -> FilePath -> Maybe FilePath
stripExtension extension = fmap reverse . stripPrefix (reverse (dotted extension)) . reverse

-- | Cuts after the leading slashes.
splitDrive :: FilePath -> (FilePath, FilePath)
splitDrive = span isPathSeparator

-- | Joins what 'splitDrive' cuts.
joinDrive :: FilePath -> FilePath -> FilePath
joinDrive "" path = path
joinDrive folder "" = folder
joinDrive folder path = addTrailingPathSeparator folder ++ path

-- | The leading slashes, or the rest.
takeDrive, dropDrive :: FilePath -> FilePath
takeDrive = fst . splitDrive
dropDrive = snd . splitDrive

-- | Whether a path starts at the root, or does not.
hasDrive, isAbsolute, isRelative :: FilePath -> Bool
hasDrive = not . null . takeDrive
isAbsolute = hasDrive
isRelative = not . hasDrive

-- | Whether a path is just the root.
isDrive :: FilePath -> Bool
isDrive path = not (null path) && null (dropDrive path)

-- | The folder, with its slash, and the file's name.
splitFileName :: FilePath -> (FilePath, String)
splitFileName path = case afterLast '/' path of
  ("", name) -> ("./", name)
  parts -> parts

-- | The file's name, with or without its last extension.
takeFileName, takeBaseName :: FilePath -> FilePath
takeFileName = snd . splitFileName
takeBaseName = dropExtension . takeFileName

-- | The folder, with or without its slash.
dropFileName, takeDirectory :: FilePath -> FilePath
dropFileName = fst . splitFileName
takeDirectory = dropTrailingPathSeparator . dropFileName

-- | Replaces the file's name, that name but for its last extension, or the folder.
replaceFileName, replaceBaseName, replaceDirectory :: FilePath -> String -> FilePath
replaceFileName path name = fst (afterLast '/' path) </> name
replaceBaseName path stem = joinDrive (fst (afterLast '/' path)) (stem <.> takeExtension path)
replaceDirectory path folder = joinDrive folder (takeFileName path)

-- | A path within a folder. An absolute path stays as it is.
combine, (</>) :: FilePath -> FilePath -> FilePath
combine folder path = if isAbsolute path then path else joinDrive folder path
(</>) = combine

-- | The parts of a path, with or without the slashes after each.
splitPath, splitDirectories :: FilePath -> [FilePath]
splitPath = pieces . groupBy (\a b -> isPathSeparator a == isPathSeparator b)
  where
    pieces (name : slashes : rest) | isRelative name = (name ++ slashes) : pieces rest
    pieces (alone : rest) = alone : pieces rest
    pieces [] = []
splitDirectories = map dropTrailingPathSeparator . splitPath

-- | Joins parts by '</>'.
joinPath :: [FilePath] -> FilePath
joinPath = foldr combine ""

-- | Whether a path ends with a slash.
hasTrailingPathSeparator :: FilePath -> Bool
hasTrailingPathSeparator = isSuffixOf "/"

-- | The path with a slash at its end, or with none unless it is the root.
addTrailingPathSeparator, dropTrailingPathSeparator :: FilePath -> FilePath
addTrailingPathSeparator path = if hasTrailingPathSeparator path then path else path ++ "/"
dropTrailingPathSeparator path = if isDrive path then path else dropWhileEnd isPathSeparator path

-- | Removes repeated slashes and @.@ folders. It leaves @..@, which may follow a link.
normalise :: FilePath -> FilePath
normalise path = (if namesFolder then addTrailingPathSeparator else id) tidy
  where
    (root, rest) = splitDrive path
    namesFolder = any (`isSuffixOf` rest) ["/", "/."]
    tidy = case take 1 root ++ joinPath (filter (/= ".") (splitDirectories rest)) of
      "" -> "."
      joined -> joined

-- | Whether two paths are spelt alike once they are normalised.
equalFilePath :: FilePath -> FilePath -> Bool
equalFilePath a b = tidy a == tidy b
  where
    tidy = dropTrailingPathSeparator . normalise

-- | A path as seen from a folder that it lies in. Any other stays as it is.
makeRelative :: FilePath -> FilePath -> FilePath
makeRelative folder path
  | equalFilePath folder path = "."
  | takeDrive folder /= takeDrive path = path
  | otherwise = go (dropDrive folder) (dropDrive path)
  where
    go "" rest = dropDrive rest
    go outer inner
      | (a, moreOuter) <- part outer, (b, moreInner) <- part inner, equalFilePath a b =
          go moreOuter moreInner
      | otherwise = path
    part = fmap dropDrive . break isPathSeparator . dropDrive

-- | Whether a file could have this path.
isValid :: FilePath -> Bool
isValid path = not (null path) && '\0' `notElem` path

-- | The nearest path that a file could have.
makeValid :: FilePath -> FilePath
makeValid "" = "_"
makeValid path = [if c == '\0' then '_' else c | c <- path]
