version: 1
inputs: [terms.csv]
kind: permuted
style: a5-2col
title: 循環索引
set:
  permuted.stop: [性, 法, 値]
