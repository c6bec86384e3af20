version: 1
inputs: [hanrei.txt]
kind: text
style: a5-text
title: 凡例
