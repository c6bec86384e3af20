version: 1
description: A5, vertical, three tiers, for title and author indexes of 漢籍 in stroke order
extends: a5-tate-3dan
sort: {order: strokes}
vertical: {locators: turned, acronyms: 0}
folio: {numerals: kanji}
author: {heading: "{name}[（{dynasty}）]"}
titles: {template: "{title}[（{author}）][　{contained}]"}
