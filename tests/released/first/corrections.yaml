version: 1
corrections:
  - {entry: {term: 赤字}, heading: 赤字入れ, reading: あかじいれ, note: 著者に確認}
  - {entry: {term: 活字}, locators: '32, 一巻 12', was: '31, 一巻 12'}
  - {add: {term: 目次, reading: もくじ, page: 9}, part: 事項索引}
