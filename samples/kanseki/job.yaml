# The works are real. The copies and their shelf marks are those of no actual library.
version: 1
parts:
  - {inputs: [records.txt], kind: catalogue, title: 漢籍分類目録}
  - {inputs: [records.txt], kind: title, style: kanseki-index, title: 書名索引}
  - {inputs: [records.txt], kind: author, style: kanseki-index, title: 撰者索引}
