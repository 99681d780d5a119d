"""Page images for people to look at: tiles and thumbnails, decoded no further than needed."""
