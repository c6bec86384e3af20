"""makeindex's .idx files, and the TeX inside headings."""
