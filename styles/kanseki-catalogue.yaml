version: 1
description: A5, vertical, two tiers, for a 四部分類目録 of 漢籍
page: {size: A5}
direction: vertical
type: {size: 13Q}
grid: {columns: 2, chars: 26, lines: 21, pitch: 22H, gap: 2em, rule: 0.1mm}
entries: {leader: "", continued_label: （續）}
vertical: {locators: tcy}
folio: {numerals: kanji}
