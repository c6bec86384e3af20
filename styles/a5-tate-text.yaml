version: 1
extends: a5-tate-3dan
description: A5, vertical, one tier of 13 Q for running text
type: {size: 13Q}
grid: {columns: 1, chars: 51, lines: 19, pitch: 24H}
kinsoku: {hanging: true}
running_head: {odd: "{group}", even: "{title}"}
entries: {continued: none}
