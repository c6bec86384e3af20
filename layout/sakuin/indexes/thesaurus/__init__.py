"""A thesaurus: its terms, their relations, and the keywords that it controls."""
