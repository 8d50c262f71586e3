"""CSV as plants and spreadsheets save it. PyArrow parses; this package finds out how."""
