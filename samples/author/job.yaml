# Works of modern Japanese literature, numbered in order of first publication.
version: 1
inputs: [works.csv]
kind: author
style: a5-tate-3dan
title: 著者索引
set:
  headings.jidori: 5
  groups.labels: {latin: 欧文}
