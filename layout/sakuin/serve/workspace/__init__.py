"""What the page does to a folder besides correcting: new jobs, design, new records, the book."""
