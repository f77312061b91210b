-- Making, listing, copying and removing files and folders, and the errors when that fails.
import Control.Exception
import Control.Monad
import Data.List (sort)
import Data.Time.Clock.POSIX
import System.Directory
import System.FilePath

attempt :: Show a => IO a -> IO ()
attempt action = try @IOException action >>= putStrLn . either show show

walk :: FilePath -> IO [FilePath]
walk folder = do
  names <- map (folder </>) . sort <$> listDirectory folder
  concat <$> forM names (\name -> doesDirectoryExist name >>= \deep -> if deep then (name :) <$> walk name else pure [name])

main :: IO ()
main = do
  replicateM_ 2 (createDirectoryIfMissing True "a/b/c/")
  writeFile "a/one.txt" "one\n"
  copyFile "a/one.txt" "a/b/two.txt"
  renameFile "a/one.txt" "a/b/c/λ.txt"
  createFileLink "b/two.txt" "a/link"
  walk "a" >>= print
  mapM_ attempt [doesFileExist "a", doesFileExist "a/link", doesPathExist "z", pathIsSymbolicLink "a/link"]
  attempt ((,,) <$> readFile "a/link" <*> getFileSize "a/link" <*> getSymbolicLinkTarget "a/link")
  attempt (canonicalizePath "a/b/../link" >>= makeRelativeToCurrentDirectory)
  attempt (withCurrentDirectory "a/b" (takeFileName <$> getCurrentDirectory))
  getPermissions "a/link" >>= setPermissions "a/link" . setOwnerExecutable True
  attempt ((,) <$> getPermissions "a/b/two.txt" <*> findExecutablesInDirectories ["a", "a/b"] "two.txt")
  setModificationTime "a/link" (posixSecondsToUTCTime 1e9)
  attempt (getModificationTime "a/b/two.txt")
  mapM_ attempt [createDirectory "a", removeDirectory "a", removeFile "z", createDirectory "z/y"]
  mapM_ attempt [renameFile "z" "y", renameFile "a" "y", setCurrentDirectory "z", removeDirectoryRecursive "a/b/two.txt"]
  attempt (listDirectory "z") >> attempt (getFileSize "z") >> attempt (getModificationTime "z")
  removeDirectoryRecursive "a/b" >> walk "." >>= print
  removePathForcibly "a" >> removePathForcibly "a" >> getDirectoryContents "." >>= print . sort
