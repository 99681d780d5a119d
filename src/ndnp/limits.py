"""Bounds on input, each well above real use. Beyond one, a file is refused unread."""

MB = 1_000_000

XML_BYTES = 64 * MB
XML_DEPTH = 256
#: One tag with the text after it. It is below the limit of every version of libxml2.
XML_VALUE_BYTES = 9 * MB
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
TILE_CACHE_BYTES = 32 * MB
IMAGE_CACHE_BYTES = 64 * MB
#: A manifest or other tag file of a bag.
MANIFEST_BYTES = 128 * MB
#: The tags and attributes of one XML tree. Each takes some 300 bytes once parsed.
XML_NODES = 900_000
#: The tags of an ALTO file whose sound lines stay out of the tree: twelve full pages.
ALTO_TAGS = 250_000
#: The children of one element under a schema: libxml2 walks them all to place each fault.
XML_CHILDREN = 25_000
#: The tags and strips of one TIFF.
TIFF_VALUES = 2_000_000
#: The directories of a TIFF, the boxes or markers of a JP2, or the segments of a JPEG.
IMAGE_PARTS = 50_000
#: The text, XMP and colour profiles embedded in one image.
EMBEDDED_BYTES = 64 * MB
#: How many lines of a text file the viewer numbers.
SHOWN_LINES = 1_000_000
#: A PDF's streams together may expand to EXPANDED_BYTES and this many times the file's size.
PDF_EXPANSION = 128
#: The objects of a PDF, and the values in its object streams. qpdf holds them all.
PDF_OBJECTS = 150_000
PDF_PACKED_VALUES = 1_500_000
#: In the content of a PDF page: forms within forms, other nesting, and one instruction's parts.
PDF_FORM_DEPTH = 64
PDF_NESTING = 10_000
PDF_OPERANDS = 100_000
#: What decoding a JP2 may take, where there is no master to look at. A larger one is reduced.
DECODED_JP2_BYTES = 160 * MB
#: `--deep` has libjpeg go over a PDF's JPEG in full, which takes some 3 bytes for each sample.
CHECKED_JPEG_SAMPLES = 70_000_000
#: The most of a TIFF that stays in memory between being examined and being hashed.
KEPT_TIFF_BYTES = 80 * MB
#: A CSV file or workbook, and what a workbook unpacks to.
SHEET_BYTES = 64 * MB
WORKBOOK_BYTES = 250 * MB
#: The rows of either, as in Excel; and of those that are not empty, the rows and the cells.
SHEET_ROWS = 1_048_576
FILLED_ROWS = 500_000
SHEET_CELLS = 5_000_000
#: The files that one form of the viewer takes, and the last report that it keeps for a batch.
UPLOAD_BYTES = 64 * MB
KEPT_REPORT_BYTES = 256 * MB
#: The text and color profiles of one PNG, as stored or as expanded.
PNG_METADATA_BYTES = 16 * MB
#: An HTML page, whose parser needs some 1,000 bytes for each tag.
HTML_BYTES = 16 * MB
HTML_TAGS = 150_000
HTML_ATTRIBUTES = 600_000
#: With more tags and attributes than this, `inspect` reads XML as a stream.
XML_TREE_NODES = 600_000
#: Siegfried maps a file into memory, so a larger one is left to the module that knows it.
SIEGFRIED_BYTES = 200 * MB
#: The files that one DOCTYPE may bring in.
DTD_BYTES = 4 * MB
#: What `inspect --deep` may hold to decode one picture.
DECODED_BYTES = 200 * MB
#: An archive, with all those inside it, may expand to so much and so many times its size.
ARCHIVE_BYTES = 1_000 * MB
ARCHIVE_EXPANSION = 200
ARCHIVE_MEMBERS = 50_000
#: How many archives may lie one inside the other. A .tar.gz counts as two.
ARCHIVE_DEPTH = 6
#: The names, properties and findings of all its members, as text.
ARCHIVE_DESCRIPTION = 50 * MB
#: A member of an archive that has to be held in memory whole.
MEMBER_BYTES = 100 * MB
