"""The steps that the verbs share, and the tasks that they hand to workers."""
