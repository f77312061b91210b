module Itself where

import Itself
