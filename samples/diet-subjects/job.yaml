# A subject index in the manner of the Diet minutes: under each subject, a line for each speech.
# The assembly, its sittings and its members are all imagined.
version: 1
inputs: [minutes.csv]
kind: subject
style: a5-2col
title: 事項索引
set:
  locators:
    template: "{回次} {会議} {号}({月日}){頁}　{発言者}"
    order: input
  entries: {locators: run-on, locator_per_line: true, locator_face: mincho}
  paragraphs.entry: {face: gothic, turnover: 1}
