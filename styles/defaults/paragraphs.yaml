# Every style starts from the files in this folder, whatever it extends.
version: 1
paragraphs:
  entry: {turnover: 2, breaks: entry}
  group: {role: group, face: bold, size: 1.1em, lines: 2, align: centre, rule: sides, keep: true}
  title: {role: title, size: 1.9em, track: 1/4em, lines: 4, align: centre, span: true, keep: true}
  # Running text
  paragraph: {indent: 1}
  flush: {}
  hanging: {turnover: 1}
  centre: {align: centre}
  end: {align: end}
  note: {indent: 1, turnover: 1, size: 0.9em}
  box: {rule: box, before: 1, after: 1}
  chapter: {role: title, size: 1.4em, lines: 3, align: centre, span: true, keep: true}
  section: {role: group, face: gothic, size: 1.1em, lines: 2, keep: true}
  subsection: {face: gothic, before: 1, keep: true}
  # The header of a table, repeated on every column
  header: {face: gothic, rule: under, repeat: true, keep: true}
  # The parts that a volume generates
  book-title: {size: 2.6em, track: 1/5em, lines: 4, sink: 5, align: centre, span: true}
  book-note: {size: 1.2em, lines: 2, align: centre, span: true}
  contents: {indent: 2, turnover: 4, end_indent: 2, lines: 2}
  caption: {size: 0.85em, face: gothic, align: centre}
