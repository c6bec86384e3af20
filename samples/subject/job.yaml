# The index of an imagined book on printing and bookmaking.
version: 1
inputs: [terms.csv]
kind: subject
style: a5-2col
title: 事項索引
set:
  groups.labels: {latin: 欧文}
  sort.numbers: value
