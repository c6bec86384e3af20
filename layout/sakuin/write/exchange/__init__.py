"""The index as styled paragraphs, for InDesign and Word to make up. See docs/exchange.md."""
