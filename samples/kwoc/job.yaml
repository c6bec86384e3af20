# The keywords are model-labelled.
version: 1
inputs: [works.csv]
kind: kwoc
style: a5-2col
title: KWOC 索引
set:
  titles.template: "{title}（{author}）"
