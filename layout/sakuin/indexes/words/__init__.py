"""The words of running text, for KWIC and KWOC indexes."""
