version: 1
description: A4 from a kanji printer of 1976, 55 characters at 3.2 mm and six lines to the inch
page: {size: A4}
type: {size: 3mm, track: 0.2mm, face: gothic, fixed_pitch: true}
grid: {columns: 1, chars: 55, lines: 60, pitch: 1/6in, balance: false}
# The printer could not justify: a mark that may not start a line went after the end of the last.
spacing: {justify: false}
kinsoku: {hanging: true}
entries: {leader: "", locators: run-on, gap: 1, continued: none}
concordance: {gap: 1, locator_size: 1em}
paragraphs:
  group: {face: gothic, size: 1em, lines: 1, before: 1, align: start, rule: none}
  title: {size: 1em, track: 0, lines: 3}
  chapter: {size: 1em}
  section: {size: 1em, lines: 1, before: 1}
  note: {size: 1em}
  caption: {size: 1em}
folio: {position: foot-centre, face: gothic, size: 3mm}
running_head: {position: none}
