"""Results as text, CSV, JSON and plots."""
