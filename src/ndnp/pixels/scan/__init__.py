"""What is wrong with the scan itself, and so with every image that was made from it."""
