-- RUN: run FILE
module Main where

greeting = putStrLn "hello"
