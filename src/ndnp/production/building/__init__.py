"""`ndnp build`: the sheets and scans are checked whole, and then each frame's files are made."""
