"""A plant's log against the norm, section 9.1 of the guidelines."""
