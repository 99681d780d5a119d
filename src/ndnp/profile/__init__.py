"""What is required, as data, and how it is applied."""
