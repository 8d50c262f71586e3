"""Pairing a table with the cases: its columns in headings.py, and its rows in rows.py.

An executable's output is first made into such a table. output_rows.py reads its rows, pairing.py
guesses what the unnamed columns are, output_table.py compares them, and left_out.py reports
everything that those steps did not compare.
"""
