"""Parameter files and job files, read into checked, frozen values."""
