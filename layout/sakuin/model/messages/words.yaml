year-unknown:
  severity: warning
  en: ["'{text}' gives no year, so the record is counted under 不明", "Write the year as 1975, 昭和50年 or 光緒四年. Check that the era had such a year."]
  ja: ["「{text}」から年が読めないため、「不明」に数えます", "年は 1975、昭和50年、光緒四年 のように書きます。その元号にある年かどうかも確かめてください。"]
year-untested:
  severity: warning
  en: ["'{text}' gives no year, so it is in no range of select", "Write the year as 1975, 昭和50年 or 光緒四年. Check that the era had such a year."]
  ja: ["「{text}」から年が読めないため、select のどの範囲にも入りません", "年は 1975、昭和50年、光緒四年 のように書きます。その元号にある年かどうかも確かめてください。"]
year-ambiguous:
  severity: warning
  en: ["'{text}' may be any of {years}", "Name the dynasty or country (明正徳五年, 日本正徳五年), or add the Western year."]
  ja: ["「{text}」は {years} 年のどれとも読めます", "王朝名か国名を付けるか（明正徳五年、日本正徳五年）、西暦を添えてください。"]
year-assumed:
  severity: note
  en: ["'{text}' is taken for {year}, and others like it accordingly", "If that is wrong, write the Western year in four digits."]
  ja: ["「{text}」を {year} 年と読みました。同じ書き方の年も同様です", "違う場合は西暦を 4 桁で書いてください。"]
year-era-missing:
  severity: warning
  en: ["'{text}' is taken for {year}, but beside the other records it may be {other}", "Write the era, or the Western year in four digits."]
  ja: ["「{text}」を {year} 年と読みましたが、他のレコードから見て{other}かもしれません", "元号を付けるか、西暦を 4 桁で書いてください。"]
word-not-found:
  severity: warning
  en: ["'{word}' of kwic.words does not occur as a word", "Check its spelling. kwic.inside_words=true finds it inside other words too."]
  ja: ["kwic.words の「{word}」は、語として現れません", "表記を確かめてください。kwic.inside_words=true なら他の語の一部でも拾います。"]
word-inside-others:
  severity: note
  en: ["places where '{word}' is inside another word, such as '{example}', and has no line: {count}", "kwic.inside_words=true takes them too."]
  ja: ["「{word}」のうち、「{example}」のように他の語の一部である {count} 箇所は採っていません", "kwic.inside_words=true なら、これらも採ります。"]
line-starts-bad:
  severity: error
  en: ["line_starts is not a list of [offset, page, line] in the order of the text", "Write it as JSON, starting at offset 0: [[0, \"12\", 14], [38, \"13\", 1]]."]
  ja: ["line_starts が、本文の順に並んだ [位置, ページ, 行] のリストになっていません", "位置 0 から始まる JSON で書きます: [[0, \"12\", 14], [38, \"13\", 1]]"]
too-many-parts:
  severity: error
  en: ["'{text}…' has {count} parts, and kind permuted takes at most {limit}", "Each part repeats the whole term. For running text, use --kind kwic."]
  ja: ["「{text}…」は {count} 個に分かれますが、循環索引にできるのは {limit} 個までです", "分けた数だけ語の全体が繰り返されます。文章には --kind kwic を使ってください。"]
keyword-unregistered:
  severity: warning
  en: ["the keyword '{keyword}' is not in the thesaurus, and is listed as typed; the nearest term is {nearest}", "Correct its spelling, or add it to the thesaurus."]
  ja: ["キーワード「{keyword}」はシソーラスにないため、そのまま載せます。最も近い語: {nearest}", "表記を直すか、シソーラスに加えてください。"]
thesaurus-file-missing:
  severity: error
  en: ["thesaurus.broader needs a thesaurus", "Name its file in thesaurus.file."]
  ja: ["thesaurus.broader にはシソーラスが必要です", "thesaurus.file にそのファイルを指定してください。"]
hierarchy-skips-level:
  severity: warning
  en: ["{term} NT {other} skips a level: '{other}' is already under '{term}' through '{between}'", "Relate a term only to those directly above and below it. The relation is printed as typed."]
  ja: ["{term} NT {other} は階層を飛び越しています。「{other}」は「{between}」を通じてすでに「{term}」の下位にあります", "関係はすぐ上とすぐ下の語にだけ付けます。この関係はそのまま組みます。"]
