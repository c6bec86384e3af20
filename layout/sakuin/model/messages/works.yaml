wlsp-columns:
  severity: error
  en: ["a 分類語彙表 record has 15 columns, but this one has {count}", "Look for a missing or extra comma."]
  ja: ["分類語彙表のレコードは 15 項目ですが、この行は {count} 項目です", "コンマの過不足を確かめてください。"]
wlsp-record:
  severity: error
  en: ["the record type, numbers or heading cannot be read: {text}", "Expected A, B or a digit; a class such as 1.3101; three numbers of two digits; a heading."]
  ja: ["レコード種別、番号、見出しのいずれかが読めません: {text}", "種別は A、B か数字、分類番号は 1.3101 の形、段落・小段落・語番号は二桁で、見出しが必要です。"]
wlsp-geta:
  severity: warning
  en: ["the heading has a 〓 that wlsp.geta does not replace", "Add the word to the style: wlsp: {{geta: {{〓葉: 腊葉}}}}"]
  ja: ["見出しの 〓 が wlsp.geta の表にありません", "スタイルに wlsp: {{geta: {{〓葉: 腊葉}}}} のように加えてください。"]
works-wrong-format:
  severity: error
  en: ["kind {kind} prints {format} records, and this is not one", "Give such a file, with --from {format} if it is not recognised, or choose another --kind."]
  ja: ["種類 {kind} で組めるのは {format} 形式のレコードだけです", "その形式のファイルを指定する（判別されないときは --from {format}）か、--kind を変えてください。"]
mrdf-record:
  severity: error
  en: ["this is not an MRDF record: {text}", "A record is one line: 8 digits, a letter, the notation in 19 columns, 5 digits, the text. In the index, || divides term and reading."]
  ja: ["MRDF のレコードとして読めません: {text}", "一行が一レコードで、数字 8 桁、英字 1 字、分類記号 19 桁、数字 5 桁、事項の順です。索引では用語と読みを || で区切ります。"]
mrdf-number:
  severity: warning
  en: ["{number} ({term}) is not in the schedule, nor built on a number that is", "Correct the number, or give the whole schedule."]
  ja: ["{number}（{term}）は本表になく、本表の記号から合成したものでもありません", "分類記号を直すか、本表の全体を指定してください。"]
schedule-no-schedule:
  severity: error
  en: ["kind schedule needs the schedule file, and this is the relative index", "Add the schedule file (NDC10CL.txt), or use --kind relative."]
  ja: ["種類 schedule には分類表ファイルが必要ですが、これは相関索引ファイルです", "分類表ファイル（NDC10CL.txt）を加えるか、--kind relative としてください。"]
kanseki-line:
  severity: error
  en: ["this line belongs to no record: {text}", "Each line is tag:value, and a record starts with nu: and its number."]
  ja: ["この行はどのレコードのものとしても読めません: {text}", "各行は「タグ:値」の形で、レコードは nu: とレコード番号で始めます。"]
kanseki-tag-unknown:
  severity: warning
  en: ["there is no tag '{tag}', so the line was left out", "Did you mean '{nearest}'?"]
  ja: ["「{tag}」というタグはないため、この行は読み飛ばしました", "「{nearest}」ではありませんか。"]
kanseki-no-title:
  severity: error
  en: ["the record has no title", "Add a ti: line."]
  ja: ["レコードに書名がありません", "ti: の行を加えてください。"]
kanseki-number-repeated:
  severity: error
  en: ["the record number {number} is used twice", "The first is at {first}."]
  ja: ["レコード番号 {number} が重複しています", "最初のものは {first} にあります。"]
kanseki-link-broken:
  severity: warning
  en: ["the link {tag}:{number} leads to no record", "Correct the number, or add the file that holds that record."]
  ja: ["リンク {tag}:{number} の先にレコードがありません", "番号を直すか、そのレコードのあるファイルを入力に加えてください。"]
kanseki-link-one-way:
  severity: warning
  en: ["record {number} links here, but this one has no {tag}:{number}", "Add that line. The link was followed all the same."]
  ja: ["レコード {number} からリンクされていますが、このレコードに {tag}:{number} がありません", "その行を加えてください。リンクはあるものとして組みます。"]
kanseki-link-conflict:
  severity: warning
  en: ["the link {tag}:{number} was ignored: that 子目 is already in record {other}", "A work that is in two collections needs a record in each."]
  ja: ["リンク {tag}:{number} は無視しました。その子目はすでにレコード {other} に属しています", "二つの叢書に入っている本には、それぞれにレコードが必要です。"]
kanseki-cycle:
  severity: error
  en: ["the links form a cycle, in which a work contains itself: {numbers}", "Remove the ko and oy that close it."]
  ja: ["リンクが循環し、本が自分自身を含んでいます: {numbers}", "循環の原因になっている ko と oy を外してください。"]
