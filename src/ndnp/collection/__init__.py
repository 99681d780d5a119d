"""A run over one batch or many: from the PATHs given to one report."""
