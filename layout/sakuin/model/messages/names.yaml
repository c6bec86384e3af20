people-mismatch:
  severity: warning
  en: ["{field} '{text}' does not divide among the {count} authors, and was left out", "Give one value for each author, divided by || or ；."]
  ja: ["{field}「{text}」を著者 {count} 人に対応づけられないため、使いませんでした", "著者ごとの値を || か ； で区切って書いてください。"]
names-unclear:
  severity: warning
  en: ["'{text}' may be one name or several, and prints as typed", "Put ； between people (in BibTeX, and). For one body, give author_type as body (in BibTeX, put it in braces)."]
  ja: ["「{text}」は一つの名前か複数の名前か判断できないため、入力のまま組みます", "複数の人なら ；（BibTeX では and）で区切ります。一つの団体なら、著者種別を「団体」とします（BibTeX では波括弧で囲みます）。"]
surname-unclear:
  severity: note
  en: ["the surname in '{text}' is not certain, so the name is filed as typed", "For a person, write the surname, a comma and the given names."]
  ja: ["「{text}」はどこが姓か判断できないため、入力のまま配列します", "人名なら「姓, 名」の形で書いてください。"]
surname-assumed:
  severity: note
  en: ["only the last word of '{text}' was taken for its surname: {heading}", "If the surname has two words, write it, a comma and the given names."]
  ja: ["「{text}」は最後の一語だけを姓とみなし、「{heading}」としました", "姓が二語なら「姓, 名」の形で書いてください。"]
bibtex-comma-missing:
  severity: warning
  en: ["there is no comma before '{name}', which was read as a field of its own", "Put a comma after each field."]
  ja: ["「{name}」の前にコンマがありません。別のフィールドとして読みました", "フィールドごとにコンマで区切ってください。"]
affiliations-differ:
  severity: note
  en: ["'{text}' is at {here} here and at {other} earlier, and was taken for one person", "To keep namesakes apart, give each an author_id, or put {{affiliation}} in author.heading."]
  ja: ["「{text}」の所属が、ここでは「{here}」、前では「{other}」ですが、同じ人として扱いました", "別人なら、人物IDを付けるか、author.heading に {{affiliation}} を入れてください。"]
work-undated:
  severity: warning
  en: ["'{text}' is not understood as a year, so the work is filed last", "Write it as 1975 or 昭和50年."]
  ja: ["「{text}」を年として読めないため、この著作は末尾に配列します", "1975 や 昭和50年 の形で書いてください。"]
works-undated:
  severity: warning
  en: ["no record has a year, so the works are filed by title", "Name the column with input.columns.year."]
  ja: ["出版年のあるレコードがないため、著作は標題の順に配列します", "input.columns.year で列を指定してください。"]
