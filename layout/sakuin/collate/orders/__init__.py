"""The built-in filing orders, one to a file."""
