"""Making and changing batches: the page sheet of one, its corrections, and a new one from scans."""
