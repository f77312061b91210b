module Account (Account, balance) where

newtype Account = Account Int

balance :: Account -> Int
balance (Account amount) = amount
