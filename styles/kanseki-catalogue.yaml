version: 1
description: A5, vertical, one tier, for a 四部分類目録 of 漢籍
page: {size: A5}
direction: vertical
type: {size: 13Q}
grid: {columns: 1, chars: 52, lines: 20, pitch: 23H}
entries: {leader: "", continued_label: （續）}
vertical: {locators: turned, acronyms: 0}
folio: {numerals: kanji}
