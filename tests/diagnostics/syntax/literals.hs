path = "C:\Users" -- ERROR: escape
accent = "\u00e9"
beyond = "\1114112"
empty = ''
word = 'hello'
