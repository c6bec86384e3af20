"""The keys of a style, a module for each group of sections. schema.py puts them together."""
