"""Judging other people's ports and printouts. Start at function_check.py.

Each of the four `_check` modules gathers `Evidence`, and verdict.py makes the report from it.
An output like the machine's is paired with the cases by printouts/, and any other by tables/.
"""
