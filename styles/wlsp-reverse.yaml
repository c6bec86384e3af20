version: 1
description: B5, three columns, for a reverse index (逆引き) of the 分類語彙表
extends: wlsp-index
sort: {order: reverse}
input:
  columns: {term: 見出し本体}
