yaml-syntax:
  severity: error
  en: ["this is not valid YAML: {reason}", "Indent with spaces, put a space after each colon, quote text that holds : # [ or {{, and save as UTF-8."]
  ja: ["YAML として読めません: {reason}", "字下げは半角空白で、コロンの後に空白を入れ、: # [ {{ を含む文字列は引用符で囲み、UTF-8 で保存してください。"]
yaml-duplicate-key:
  severity: error
  en: ["the key '{key}' is given twice", "Merge the two; the first is on line {first}."]
  ja: ["キー「{key}」が二度書かれています", "一つにまとめてください。最初のものは {first} 行目です。"]
yaml-too-complex:
  severity: error
  en: ["the YAML nests more than {depth} deep, or its aliases repeat more than {values} values", "Write the values out plainly."]
  ja: ["YAML の入れ子が {depth} 段を超えるか、エイリアスによる繰返しが {values} 個を超えています", "値をそのまま書いてください。"]
not-a-mapping:
  severity: error
  en: ["expected keys and values here", "Write lines such as 'direction: vertical'."]
  ja: ["キーと値の組が必要です", "「direction: vertical」のような行を書いてください。"]
newer-format:
  severity: error
  en: ["the file has format version {version}, but this Sakuin reads version {known}", "Upgrade Sakuin, or correct 'version'."]
  ja: ["ファイルの形式は版 {version} ですが、この Sakuin が読めるのは版 {known} です", "Sakuin を更新するか、version を直してください。"]
unknown-key:
  severity: error
  en: ["there is no key '{key}'", "Did you mean '{nearest}'?"]
  ja: ["「{key}」というキーはありません", "「{nearest}」ではありませんか。"]
bad-value:
  severity: error
  en: ["{key}: {reason}", "{description}"]
  ja: ["{key} の値が正しくありません: {reason}", "{description}"]
bad-setting:
  severity: error
  en: ["'{text}' is not KEY=VALUE", "For example: --set grid.columns=3"]
  ja: ["「{text}」は キー=値 の形ではありません", "例: --set grid.columns=3"]
extends-cycle:
  severity: error
  en: ["the style extends itself through '{name}'", "Remove one 'extends'."]
  ja: ["スタイルが「{name}」を経て自分自身を継承しています", "どちらかの extends を外してください。"]
file-not-allowed:
  severity: error
  en: ["'{name}' names a file, which an uploaded style or record may not do", "Use built-in styles and fonts, or build on your own machine."]
  ja: ["「{name}」はファイルの指定です。アップロードしたスタイルやレコードでは使えません", "組込みのスタイルと書体を使うか、手元の計算機で組んでください。"]
grid-too-large:
  severity: error
  en: ["the grid ({columns} × {chars} characters, {lines} lines) is {width} × {height} mm, but the page is {page_width} × {page_height} mm", "At most {max_chars} characters and {max_lines} lines fit. Leave out grid.chars and grid.lines to have them fitted, or reduce type.size or grid.columns."]
  ja: ["版面（{columns} 段 × {chars} 字、{lines} 行）は {width} × {height} mm で、{page_width} × {page_height} mm のページに収まりません", "入るのは {max_chars} 字、{max_lines} 行までです。grid.chars と grid.lines を省くと自動で合わせます。type.size や grid.columns を減らすこともできます。"]
pitch-too-small:
  severity: error
  en: ["the line pitch {pitch} is less than the type size {size}, so lines would overlap", "grid.pitch is the distance from line to line, not the gap. 1.5em is usual."]
  ja: ["行送り {pitch} が文字サイズ {size} より小さく、行が重なります", "grid.pitch は行間ではなく行送りです。1.5em 前後が普通です。"]
