"""Reading each file once, and writing none by halves."""
