"""The addresses that the viewer answers, a module for each part of it."""
