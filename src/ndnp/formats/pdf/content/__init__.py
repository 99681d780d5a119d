"""Content streams: the instructions that draw a page."""
