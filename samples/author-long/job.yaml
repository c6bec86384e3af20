# The long author index of an abstracts journal: each article with its class, its source on a line
# of its own, and its number. The authors, articles and journals are all imagined.
version: 1
inputs: [articles.csv]
kind: author
style: a5-2col
title: 著者名索引
set:
  author: {form: long, order: year, apart: true}
  entries.source_on_own_line: true
