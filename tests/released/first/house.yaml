version: 1
extends: a5-2col
page: {size: A6}
grid: {columns: 2, chars: 14, lines: 20}
input: {markup: true}
thumbs: {show: true}
