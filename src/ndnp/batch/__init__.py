"""What a batch says that it holds, and what its folder holds."""
