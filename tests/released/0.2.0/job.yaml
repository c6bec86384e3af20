version: 1
title: 索引
style: house.yaml
parts:
  - {inputs: [terms.csv], title: 事項索引}
  - {inputs: [terms.csv], title: 縦組, set: {direction: vertical}}
