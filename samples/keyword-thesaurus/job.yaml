# The articles are made up. 写植 and ゲラ are non-descriptors, and are posted under their descriptors.
version: 1
inputs: [articles.csv]
kind: keyword
style: a5-2col
title: 件名索引
set:
  thesaurus: {file: terms.csv, broader: true}
  entries.locators: run-on
