-- | What the program runs on and was built by.
module System.Info (os, arch, compilerName, compilerVersion, fullCompilerVersion) where

import Data.Version

-- | The operating system.
os :: String
os = "linux"

-- | The processor's architecture.
arch :: String
arch = "x86_64"

-- | The compiler's name.
compilerName :: String
compilerName = "dictum"

-- | The first two parts of the compiler's version.
compilerVersion :: Version
compilerVersion = makeVersion (take 2 (versionBranch fullCompilerVersion))

-- | The compiler's version.
fullCompilerVersion :: Version
fullCompilerVersion = makeVersion [0, 1, 0]
