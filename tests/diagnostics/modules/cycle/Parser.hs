module Parser where

import Lexer
