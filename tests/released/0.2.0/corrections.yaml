version: 1
corrections:
  - {entry: {term: 赤字}, heading: 赤字入れ, reading: あかじいれ, by: 編集部, date: '2026-12-20T08:00:00+00:00'}
  - {entry: {term: 活字}, locators: '上32, 下12', was: '上31, 下12'}
  - {entry: {term: 写植}, under: {term: 印刷}}
  - {add: {term: 目次, reading: もくじ, page: 上9}, part: 事項索引}
