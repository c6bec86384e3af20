version: 1
inputs: [essay.txt]
kind: kwic
style: a4-kwic
title: 用例索引
set:
  kwic.stop: [する, いる, ある, なる, ない, こと, もの, いう]
