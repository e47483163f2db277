"""Generates large Koubp programs, each with a C twin that matches it line for line."""
