"""Rows and columns: CSV, Excel, JSON, YAML and Python mappings."""
