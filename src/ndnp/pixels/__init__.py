"""The checks of `--deep`: decoding a page's images, and comparing what they show."""
