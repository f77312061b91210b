import Account

main = print (balance (Account 1000000))
