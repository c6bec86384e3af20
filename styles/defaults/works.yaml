# The classic reference works.
version: 1
wlsp:
  geta: {〓葉: 腊葉, ひゆ（〓）: ひゆ（莧）, 〓弱: 尪弱, 〓鞳: 鞺鞳}
paragraphs:
  # 分類語彙表: 類, 部門, 中項目, 分類項目, and the small paragraphs of words
  wlsp-part: {role: title, size: 1.8em, lines: 4, align: centre, span: true, keep: true, start: page}
  wlsp-division: {role: group, face: bold, size: 1.25em, lines: 3, align: centre, keep: true}
  wlsp-section: {role: group, size: 1.1em, lines: 2, align: centre, rule: sides, keep: true}
  wlsp-class: {role: group, face: bold, lines: 2, keep: true}
  wlsp-words: {turnover: 1}
  wlsp-separator: {align: centre, keep: true}
  # NDC schedule. Captions start at the indent of ndc-note, so that notes hang beneath them.
  ndc-class: {role: title, face: bold, size: 1.5em, lines: 3, level_indent: 0, keep: true, start: column, breaks: entry}
  ndc-division: {role: group, face: bold, size: 1.1em, lines: 2, level_indent: 0, keep: true, breaks: entry}
  ndc-entry: {level_indent: 0, turnover: 5, breaks: entry}
  ndc-note: {indent: 5, turnover: 6, size: 0.9em}
  # NDC relative index: a further qualifier, under that of a term of so many characters.
  # Its bracket is set flush at the line head, hence the half.
  ndc-qualifier-1: {indent: 0.5, turnover: 2, breaks: entry}
  ndc-qualifier-2: {indent: 1.5, turnover: 3, breaks: entry}
  ndc-qualifier-3: {indent: 2.5, turnover: 4, breaks: entry}
  ndc-qualifier-4: {indent: 3.5, turnover: 5, breaks: entry}
  ndc-qualifier-5: {indent: 4.5, turnover: 6, breaks: entry}
  ndc-qualifier-6: {indent: 5.5, turnover: 7, breaks: entry}
  ndc-qualifier-7: {indent: 6.5, turnover: 8, breaks: entry}
  ndc-qualifier-8: {indent: 7.5, turnover: 9, breaks: entry}
  # 漢籍: 部, 類, 屬, 目, and a work
  kanseki-part: {role: title, size: 1.6em, track: 1/2em, indent: 1, lines: 3, keep: true}
  kanseki-class: {role: group, face: bold, size: 1.15em, indent: 2, lines: 2, keep: true}
  kanseki-genus: {role: group, face: gothic, indent: 3, keep: true}
  kanseki-order: {role: group, face: gothic, size: 0.9em, indent: 4, keep: true}
  kanseki-entry: {turnover: 3, level_indent: 1}
