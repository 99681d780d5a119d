"""WAVE and AIFF, which are both made of the chunks of IFF."""
