"""The page sheet and its kin: reading them as people save them, and writing them."""
