version: 1
inputs: [book.idx]
kind: subject
title: 索引
