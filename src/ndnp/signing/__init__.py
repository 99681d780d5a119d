"""Signed copies and the seal: reusing earlier work, and replacing no evidence in silence."""
