version: 1
title: 本づくり総索引
style: a5-tate-text
parts:
  - generate: title-page
    lines: [著者・事項・用例, 縦組の見本]
  - generate: contents
    title: 目次
    set: {page.start: recto}
  - title: 凡例
    inputs: [../volume/hanrei.txt]
    kind: text
  - title: 著者索引
    inputs: [../author/works.csv]
    kind: author
    style: a5-tate-3dan
    set: {page.start: recto}
  - title: 用例索引
    inputs: [../kwic/essay.txt]
    kind: kwic
    style: a5-tate-3dan
    set: {grid.columns: 1}
  # A horizontal index at the back of a vertical book starts from the last page.
  - title: 事項索引
    inputs: [../subject/terms.csv]
    style: a5-2col
    set: {folio.reverse: true, folio.format: "({n})", folio.position: head-outer, folio.book_position: foot-outer}
