"""The command line. Modules here import the library only once a command runs."""
