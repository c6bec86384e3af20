version: 1
inputs: [works.csv]
kind: title
style: a5-2col
title: 書名索引
