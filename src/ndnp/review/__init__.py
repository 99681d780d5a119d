"""Quality review: who passed or flagged each issue and page, kept outside the batch."""
