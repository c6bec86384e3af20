version: 1
description: B5, three columns, for the 五十音索引 of the 分類語彙表
extends: b5-3col
groups: {by: kana}
