version: 1
description: A5, vertical, three tiers of 11 Q
page: {size: A5}
direction: vertical
type: {size: 11Q}
grid: {columns: 3, chars: 20, lines: 28, pitch: 17H, gap: 2em, rule: 0.1mm}
paragraphs:
  title: {align: start, indent: 3}
  chapter: {align: start, indent: 3}
  group: {align: start, indent: 3, rule: none}
  section: {indent: 2}
  book-title: {align: start, indent: 6}
  book-note: {align: end, end_indent: 5}
