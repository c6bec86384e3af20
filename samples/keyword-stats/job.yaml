# The keywords are model-labelled.
version: 1
inputs: [works.csv]
kind: keyword-stats
style: a4-statistics
title: キーワード統計
set:
  select: {field: year, range: [1907, 1919]}
