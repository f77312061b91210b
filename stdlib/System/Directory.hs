-- | Files and folders as wholes.
module System.Directory (
  Permissions (readable, writable, executable, searchable), XdgDirectory (..),
  XdgDirectoryList (..), doesPathExist, doesFileExist, doesDirectoryExist, getDirectoryContents,
  listDirectory, createDirectory, createDirectoryIfMissing, removeDirectory, removeFile,
  removeDirectoryLink, removeDirectoryRecursive, removePathForcibly, renamePath, renameFile,
  renameDirectory, copyFile, copyFileWithMetadata, getFileSize, getAccessTime, getModificationTime,
  setAccessTime, setModificationTime, createFileLink, createDirectoryLink, pathIsSymbolicLink,
  isSymbolicLink, getSymbolicLinkTarget, getCurrentDirectory, setCurrentDirectory,
  withCurrentDirectory, makeAbsolute, canonicalizePath, makeRelativeToCurrentDirectory,
  emptyPermissions, setOwnerReadable, setOwnerWritable, setOwnerExecutable, setOwnerSearchable,
  getPermissions, setPermissions, copyPermissions, findFilesWith, findFileWith, findFiles,
  findExecutablesInDirectories, findFile, findExecutables, findExecutable, exeExtension,
  getHomeDirectory, getUserDocumentsDirectory, getAppUserDataDirectory, getTemporaryDirectory,
  getXdgDirectory, getXdgDirectoryList,
) where

import Control.Exception (bracket, finally, onException)
import Control.Monad
import Data.Bits
import Data.Maybe (fromMaybe, listToMaybe)
import Dictum.IO.Files
import Dictum.Time (UTCTime)
import Foreign.Marshal.Alloc (allocaBytes)
import GHC.IO.Exception (IOErrorType (..))
import System.Environment (getEnv, lookupEnv)
import System.FilePath
import System.IO
import System.IO.Error

kindAt :: Links -> FilePath -> IO (Maybe Kind)
kindAt links path = (Just . kind <$> status "" links path) `catchIOError` \_ -> pure Nothing

refuse :: String -> IOErrorType -> String -> FilePath -> IO a
refuse operation problem why path =
  ioError (mkIOError problem operation Nothing (Just path) `ioeSetErrorString` why)

-- | Whether a path names anything, a file that is not a folder, or a folder.
doesPathExist, doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
doesPathExist = fmap (/= Nothing) . kindAt Follow
doesFileExist = fmap (== Just File) . kindAt Follow
doesDirectoryExist = fmap (== Just Folder) . kindAt Follow

-- | The names in a folder, in no order, with or without @.@ and @..@.
getDirectoryContents, listDirectory :: FilePath -> IO [FilePath]
getDirectoryContents = entries "getDirectoryContents:openDirStream"
listDirectory = fmap (filter (`notElem` [".", ".."])) . getDirectoryContents

-- | Makes a folder, which must not exist.
createDirectory :: FilePath -> IO ()
createDirectory = makeFolder "createDirectory"

-- | Makes a folder unless it exists, and its parents too if asked.
createDirectoryIfMissing :: Bool -> FilePath -> IO ()
createDirectoryIfMissing withParents path =
  mapM_ ensure (if withParents then scanl1 (</>) (splitDirectories path) else [path])
  where
    ensure folder = createDirectory folder `catchIOError` \problem ->
      doesDirectoryExist folder >>= (`unless` ioError problem)

-- | Removes an empty folder, a file, or a link to a folder.
removeDirectory, removeFile, removeDirectoryLink :: FilePath -> IO ()
removeDirectory = removeFolder "removeDirectory"
removeFile = unlinkFile "removeLink"
removeDirectoryLink = unlinkFile "removeDirectoryLink:removeLink"

-- | Removes a folder and all that is in it. Links are not followed.
removeDirectoryRecursive :: FilePath -> IO ()
removeDirectoryRecursive path = do
  found <- status "removeDirectoryRecursive:getSymbolicLinkStatus" Stay path
  case kind found of
    Folder -> removeTree (\_ -> pure ()) path
    Link -> refuse "removeDirectoryRecursive" InappropriateType "is a directory symbolic link" path
    File -> refuse "removeDirectoryRecursive" InappropriateType "not a directory" path

-- | Removes whatever a path names, if anything, overriding the permissions of its folders.
removePathForcibly :: FilePath -> IO ()
removePathForcibly =
  removeTree (\folder -> setMode "" folder 0o700 `catchIOError` \_ -> pure ())

removeTree :: (FilePath -> IO ()) -> FilePath -> IO ()
removeTree prepare path = kindAt Stay path >>= \found -> case found of
  Nothing -> pure ()
  Just Folder -> do
    prepare path
    listDirectory path >>= mapM_ (removeTree prepare . (path </>))
    removeDirectory path
  Just _ -> removeFile path

-- | Moves anything, a file, or a folder.
renamePath, renameFile, renameDirectory :: FilePath -> FilePath -> IO ()
renamePath = move "renamePath:rename"
renameFile from to = do
  forM_ [from, to] $ \path -> kindAt Stay path >>= \found ->
    when (found == Just Folder) (refuse "renameFile" InappropriateType "is a directory" path)
  move "renameFile:renamePath:rename" from to
renameDirectory from to = do
  found <- status "renameDirectory:getFileStatus" Follow from
  when (kind found /= Folder) (refuse "renameDirectory" InappropriateType "not a directory" from)
  move "renameDirectory:renamePath:rename" from to

-- | Copies a file with its permissions. The target is replaced in one step.
copyFile :: FilePath -> FilePath -> IO ()
copyFile from to = withBinaryFile from ReadMode $ \source -> do
  (draft, target) <- openBinaryTempFile (takeDirectory to) ".copyFile.tmp"
  let pour buffer = hGetBuf source buffer 65536 >>= \count ->
        when (count > 0) (hPutBuf target buffer count >> pour buffer)
  flip onException (removeFile draft) $ do
    allocaBytes 65536 pour `finally` hClose target
    copyPermissions from draft
    renameFile draft to

-- | 'copyFile' that also keeps the times.
copyFileWithMetadata :: FilePath -> FilePath -> IO ()
copyFileWithMetadata from to = do
  found <- status "copyFileWithMetadata:getFileStatus" Follow from
  copyFile from to
  setTimes "copyFileWithMetadata" to (Just (accessed found)) (Just (modified found))

-- | The number of bytes in a file.
getFileSize :: FilePath -> IO Integer
getFileSize = fmap size . status "getFileSize:getFileStatus" Follow

-- | When a file was last read, or last written.
getAccessTime, getModificationTime :: FilePath -> IO UTCTime
getAccessTime = fmap accessed . status "getAccessTime:getFileStatus" Follow
getModificationTime = fmap modified . status "getModificationTime:getFileStatus" Follow

-- | Sets when a file was last read, or last written.
setAccessTime, setModificationTime :: FilePath -> UTCTime -> IO ()
setAccessTime path time = setTimes "setAccessTime:setFileTimes" path (Just time) Nothing
setModificationTime path time = setTimes "setModificationTime:setFileTimes" path Nothing (Just time)

-- | Makes the second path a symbolic link to the first.
createFileLink, createDirectoryLink :: FilePath -> FilePath -> IO ()
createFileLink = makeLink "createFileLink:createSymbolicLink"
createDirectoryLink = makeLink "createDirectoryLink:createSymbolicLink"

-- | Whether a path, which must exist, is a symbolic link.
pathIsSymbolicLink, isSymbolicLink :: FilePath -> IO Bool
pathIsSymbolicLink =
  fmap ((== Link) . kind) . status "pathIsSymbolicLink:getSymbolicLinkStatus" Stay
isSymbolicLink = pathIsSymbolicLink

-- | What a symbolic link holds.
getSymbolicLinkTarget :: FilePath -> IO FilePath
getSymbolicLinkTarget = linkTarget "readSymbolicLink"

-- | The folder that relative paths start from.
getCurrentDirectory :: IO FilePath
getCurrentDirectory = resolved "getCurrentDirectory" "."

-- | Changes the folder that relative paths start from.
setCurrentDirectory :: FilePath -> IO ()
setCurrentDirectory = enterFolder "changeWorkingDirectory"

-- | Runs an action in another current folder.
withCurrentDirectory :: FilePath -> IO a -> IO a
withCurrentDirectory path action =
  bracket getCurrentDirectory setCurrentDirectory (\_ -> setCurrentDirectory path >> action)

-- | The same path from the root.
makeAbsolute :: FilePath -> IO FilePath
makeAbsolute path = likeGiven . normalise . (</> path) <$> getCurrentDirectory
  where
    likeGiven = if hasTrailingPathSeparator path then id else dropTrailingPathSeparator

-- | The same path from the root, with no links or @..@ in as much of it as exists.
canonicalizePath :: FilePath -> IO FilePath
canonicalizePath path = makeAbsolute path >>= go . dropTrailingPathSeparator
  where
    go whole = resolved "canonicalizePath" whole `catchIOError` \problem ->
      if isDrive whole then ioError problem
        else (</> takeFileName whole) <$> go (takeDirectory whole)

-- | The same path from the current folder, if it lies within it.
makeRelativeToCurrentDirectory :: FilePath -> IO FilePath
makeRelativeToCurrentDirectory path = (`makeRelative` path) <$> getCurrentDirectory

-- | What the program may do with a file. Only a folder is searchable, and no folder is executable.
data Permissions = Permissions {readable, writable, executable, searchable :: Bool}
  deriving (Eq, Ord, Show, Read)

-- | Nothing is allowed.
emptyPermissions :: Permissions
emptyPermissions = Permissions False False False False

-- | Allows or forbids one thing.
setOwnerReadable, setOwnerWritable :: Bool -> Permissions -> Permissions
setOwnerReadable allowed p = p {readable = allowed}
setOwnerWritable allowed p = p {writable = allowed}

-- | Allows or forbids one thing.
setOwnerExecutable, setOwnerSearchable :: Bool -> Permissions -> Permissions
setOwnerExecutable allowed p = p {executable = allowed}
setOwnerSearchable allowed p = p {searchable = allowed}

-- | What the program may do with a file.
getPermissions :: FilePath -> IO Permissions
getPermissions path = do
  isFolder <- (== Folder) . kind <$> status "getPermissions:getFileStatus" Follow path
  let make r w x = Permissions r w (x && not isFolder) (x && isFolder)
  make <$> allows 4 path <*> allows 2 path <*> allows 1 path

-- | Sets what a file's owner may do with it.
setPermissions :: FilePath -> Permissions -> IO ()
setPermissions path (Permissions r w x s) = do
  old <- modeBits <$> status "setPermissions:getFileStatus" Follow path
  let owner = sum [flag | (True, flag) <- [(r, 0o400), (w, 0o200), (x || s, 0o100)]]
  setMode "setPermissions:setFileMode" path (old .&. complement 0o700 .|. owner)

-- | Gives the second file the permissions of the first.
copyPermissions :: FilePath -> FilePath -> IO ()
copyPermissions from to = do
  found <- status "copyPermissions:getFileStatus" Follow from
  setMode "copyPermissions:setFileMode" to (modeBits found)

-- | Every file of a name, in some folders, that passes a test.
findFilesWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO [FilePath]
findFilesWith test folders name =
  filterM wanted (if isAbsolute name then [name] else map (</> name) folders)
  where
    wanted path = doesFileExist path >>= \exists -> if exists then test path else pure False

-- | The first of 'findFilesWith'.
findFileWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO (Maybe FilePath)
findFileWith test folders = fmap listToMaybe . findFilesWith test folders

-- | Every file, or every program, of a name in some folders.
findFiles, findExecutablesInDirectories :: [FilePath] -> String -> IO [FilePath]
findFiles = findFilesWith (\_ -> pure True)
findExecutablesInDirectories = findFilesWith (allows 1)

-- | The first of 'findFiles'.
findFile :: [FilePath] -> String -> IO (Maybe FilePath)
findFile folders = fmap listToMaybe . findFiles folders

-- | Every program of a name on the @PATH@.
findExecutables :: String -> IO [FilePath]
findExecutables name = getSearchPath >>= (`findExecutablesInDirectories` name)

-- | The first of 'findExecutables'.
findExecutable :: String -> IO (Maybe FilePath)
findExecutable = fmap listToMaybe . findExecutables

-- | The extension of a program's file, which here is none.
exeExtension :: String
exeExtension = ""

-- | The user's own folder, which is also the one for documents.
getHomeDirectory, getUserDocumentsDirectory :: IO FilePath
getHomeDirectory = getEnv "HOME"
getUserDocumentsDirectory = getHomeDirectory

-- | The hidden folder of a program's name in the user's own.
getAppUserDataDirectory :: FilePath -> IO FilePath
getAppUserDataDirectory name = (</> '.' : name) <$> getHomeDirectory

-- | The folder for temporary files.
getTemporaryDirectory :: IO FilePath
getTemporaryDirectory = fromMaybe "/tmp" <$> lookupEnv "TMPDIR"

-- | The user's folders in the XDG Base Directory Specification.
data XdgDirectory = XdgData | XdgConfig | XdgCache
  deriving (Eq, Ord, Enum, Bounded, Show, Read)

-- | The system's search paths in that specification.
data XdgDirectoryList = XdgDataDirs | XdgConfigDirs
  deriving (Eq, Ord, Enum, Bounded, Show, Read)

-- | A path within one of the user's folders.
getXdgDirectory :: XdgDirectory -> FilePath -> IO FilePath
getXdgDirectory which path = normalise . (</> path) <$> case which of
  XdgData -> folder "XDG_DATA_HOME" ".local/share"
  XdgConfig -> folder "XDG_CONFIG_HOME" ".config"
  XdgCache -> folder "XDG_CACHE_HOME" ".cache"
  where
    folder variable usual =
      lookupEnv variable >>= maybe ((</> usual) <$> getHomeDirectory) pure . mfilter isAbsolute

-- | The folders of one of the system's search paths.
getXdgDirectoryList :: XdgDirectoryList -> IO [FilePath]
getXdgDirectoryList which = case which of
  XdgDataDirs -> folders "XDG_DATA_DIRS" ["/usr/local/share/", "/usr/share/"]
  XdgConfigDirs -> folders "XDG_CONFIG_DIRS" ["/etc/xdg"]
  where
    folders variable usual = maybe usual splitSearchPath <$> lookupEnv variable
