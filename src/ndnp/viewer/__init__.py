"""A batch in the browser, served on loopback to the one user who holds the token."""
