"""A report as text, JSON, CSV, JUnit XML or HTML."""
