"""What search knows about words: their forms, and how schools shorten them."""
