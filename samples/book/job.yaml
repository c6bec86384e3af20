version: 1
title: 索引
inputs: [terms.csv]
book: book.pdf
style: bunko-tate-2dan
