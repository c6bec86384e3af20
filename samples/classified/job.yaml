# The scheme is made for this sample, and the classes are model-labelled.
version: 1
inputs: [works.csv]
kind: classified
style: a5-2col
title: 分類索引
