"""The names of people and bodies, as an index files and prints them."""
