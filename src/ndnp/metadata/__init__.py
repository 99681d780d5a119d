"""What signing writes into a METS and a batch file, and how it is read back."""
