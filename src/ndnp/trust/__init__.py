"""Keys, trust lists and signatures."""
