# The book itself: sakuin build samples/book/manuscript/job.yaml -o samples/book/book.pdf
version: 1
title: 本ができるまで
stage: final
style: a5-tate-text
kind: text
set:
  page.size: 文庫
  grid: {chars: 30, lines: 12}
  running_head: {odd: "{title}", even: 本ができるまで}
parts:
  - generate: title-page
    set: {folio.numerals: roman}
  - generate: contents
    title: 目次
    set: {folio.numerals: roman}
  - title: 文字を組む
    inputs: [1.txt]
    set: {folio.start: 1}
  - title: 刷って綴じる
    inputs: [2.txt]
  - title: 索引を作る
    inputs: [3.txt]
