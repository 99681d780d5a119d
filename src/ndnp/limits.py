"""Bounds on input, each well above real use. Beyond one, a file is refused unread."""

MB = 1_000_000

XML_BYTES = 64 * MB
XML_DEPTH = 256
#: A JP2, PDF or JPEG, which is held in memory whole.
IN_MEMORY_BYTES = 512 * MB
#: Profiles, exemptions, policies, keys and trust lists.
SETTINGS_BYTES = 16 * MB
#: What the compressed streams of one file may expand to.
EXPANDED_BYTES = 128 * MB
#: The largest image that is decoded.
PIXELS = 600_000_000
FOLDER_DEPTH = 64
#: How long a worker may spend on one page or record.
TASK_SECONDS = 900
#: How many faults of one rule are listed for one file.
REPEATS = 10
#: The largest image that is shown when it cannot be decoded a part at a time.
SHOWN_WHOLE_PIXELS = 160_000_000
#: What drawing one PDF page for the screen may take.
DRAWING_SECONDS = 30
DRAWING_BYTES = 4_000 * MB
#: What the viewer keeps of finished tiles, and of the open images that they are cut from.
TILE_CACHE_BYTES = 48 * MB
IMAGE_CACHE_BYTES = 160 * MB
#: A manifest or other tag file of a bag.
MANIFEST_BYTES = 128 * MB
