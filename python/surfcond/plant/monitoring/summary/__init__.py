"""The summary of a whole log, gathered in constant memory. Start with tally.py.

steps.py finds sudden changes of the cleanliness, trend.py divides the log into cycles at them, and
levels.py gives the cleanliness around a time. doubts.py words the warnings.
"""
