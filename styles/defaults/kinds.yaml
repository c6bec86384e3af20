# The paragraph forms that the kinds of index use, besides entry and group.
version: 1
paragraphs:
  # author: the title of a section, where persons, bodies and foreign names stand apart
  division: {role: title, face: gothic, size: 1.2em, lines: 3, align: centre, keep: true, breaks: entry}
  # author: a name that has works under it
  name: {face: gothic, turnover: 2, breaks: entry}
  # kwic: a word with its count
  headword: {face: bold, keep: true, breaks: entry}
  # keyword-stats
  row: {turnover: 1}
  # classified, and the category list of a thesaurus
  class: {role: group, face: bold, turnover: 2, before: 1, rule: under, keep: true, breaks: entry}
  subclass: {face: gothic, turnover: 2, breaks: entry}
  # thesaurus
  descriptor: {face: gothic, turnover: 2, breaks: entry}
  relation: {turnover: 2, breaks: entry}
