version: 1
extends: a4-kwic
description: A4, horizontal, one wide column for a table of counts
type: {size: 12Q}
grid: {chars: 58, lines: 50, pitch: 20H}
groups: {by: none}
