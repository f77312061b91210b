module Lexer where

import Parser
