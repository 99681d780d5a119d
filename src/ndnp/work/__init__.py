"""Where tasks run, and how far they have come."""
