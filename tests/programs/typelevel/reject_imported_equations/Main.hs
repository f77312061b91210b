module Main where -- ERROR: conflicting instances

import Into ()
import OutOf ()

main = pure ()
