version: 1
title: 本づくり総索引
parts:
  - generate: title-page
    lines: [著者・事項・用例, Sakuin 組見本]
    set: {folio.numerals: roman}
  - generate: contents
    title: 目次
    set: {folio.numerals: roman, page.start: recto}
  - title: 凡例
    inputs: [hanrei.txt]
    kind: text
    set: {folio.numerals: roman}
  - title: 著者索引
    inputs: [../author/works.csv]
    kind: author
    set: {folio.start: 1, thumbs.show: true}
  - title: 事項索引
    inputs: [../subject/terms.csv]
    set: {page.start: recto, thumbs.show: true}
  - title: 用例索引
    inputs: [../kwic/essay.txt]
    kind: kwic
    style: a5-2col
    set: {grid.columns: 1, page.start: recto, thumbs.show: true}
