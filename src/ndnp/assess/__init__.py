"""What `inspect` asks of any file: what it is, whether it is whole, and whether to take it."""
