"""Cross-checking other implementations of the four programs."""
