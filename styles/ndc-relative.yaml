version: 1
description: A5, two columns, for the relative index (相関索引) of the Nippon Decimal Classification
extends: a5-2col
grid: {rule: 0.1mm}
sort: {by: letter}
groups: {by: kana, kana: katakana}
running_head: {rule: true}
