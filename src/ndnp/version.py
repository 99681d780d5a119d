"""The validator's version. Keys are named for it, so any change in what passes raises it."""

VERSION = "0.2.0"
