-- Characters that come with text pasted from elsewhere.
greeting = “hello” -- ERROR: curly quote
initial = ‘h’
total = 1 +​ 2
pair = ⟨1, 2⟩
