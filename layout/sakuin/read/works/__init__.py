"""The formats of the classic reference works: 漢籍, NDC and 分類語彙表."""
