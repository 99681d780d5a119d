"""Judging documents, pages and the batch as a whole against their formats and a profile."""
