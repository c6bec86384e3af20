version: 1
parts:
  - {inputs: [books.bib], kind: author, title: 著者索引}
  - {inputs: [books.bib], kind: title, title: 書名索引}
