"""The library calls behind the commands. They return reports and print nothing."""
