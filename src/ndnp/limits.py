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
