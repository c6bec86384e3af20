"""The built-in kinds of index, one to a module."""
