"""Pairing a table with the cases: its columns in headings.py, and its rows in rows.py.

output_rows.py makes rows of an executable's output, and output_table.py pairs them.
"""
