"""ZIP, TAR and gzip. Each module's `content` lists the members, which are read where they lie."""
