# A speaker index in the manner of the Diet minutes. The minutes are those of an imagined
# library society, whose speakers go by their offices.
version: 1
inputs: [minutes.csv]
kind: author
style: a5-2col
title: 発言者索引
set:
  input.columns: {title: 事項, title_reading: 事項読み}
  locators.template: "{回次} {会議} {号}({月日}){頁}"
  entries.locators: run-on
