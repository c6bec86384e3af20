names-unclear:
  severity: warning
  en: ["'{text}' may be one name or several, and prints as typed", "Put ； between people (in BibTeX, and). For one body, give author_type as body (in BibTeX, put it in braces)."]
  ja: ["「{text}」は一つの名前か複数の名前か判断できないため、入力のまま組みます", "複数の人なら ；（BibTeX では and）で区切ります。一つの団体なら、著者種別を「団体」とします（BibTeX では波括弧で囲みます）。"]
surname-unclear:
  severity: note
  en: ["the surname in '{text}' is not certain, so the name is filed as typed", "For a person, write the surname, a comma and the given names."]
  ja: ["「{text}」はどこが姓か判断できないため、入力のまま配列します", "人名なら「姓, 名」の形で書いてください。"]
affiliations-differ:
  severity: note
  en: ["'{text}' is at {here} here and at {other} earlier, and was taken for one person", "To keep namesakes apart, give each an author_id, or put {{affiliation}} in author.heading."]
  ja: ["「{text}」の所属が、ここでは「{here}」、前では「{other}」ですが、同じ人として扱いました", "別人なら、人物IDを付けるか、author.heading に {{affiliation}} を入れてください。"]
bibtex-parent-missing:
  severity: warning
  en: ["{field} names '{key}', which is not in this file or leads back here, so nothing is inherited from it", "Check the key, and keep the entry in the same file."]
  ja: ["{field} の「{key}」がこのファイルにないか、参照が循環しているため、何も継承しません", "キーの綴りを確かめ、参照先の文献を同じファイルに入れてください。"]
