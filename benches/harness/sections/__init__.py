"""The sections of the report. Each is a function that takes a Bench and prints its results."""
