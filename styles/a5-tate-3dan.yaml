version: 1
description: A5, vertical, three tiers of 11 Q
page: {size: A5}
direction: vertical
type: {size: 11Q}
grid: {columns: 3, chars: 20, lines: 28, pitch: 17H, gap: 2em, rule: 0.1mm}
