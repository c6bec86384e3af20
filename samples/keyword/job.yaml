# The keywords are model-labelled.
version: 1
inputs: [works.csv]
kind: keyword
style: a5-2col
title: キーワード索引
set:
  entries.locators: run-on
