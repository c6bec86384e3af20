dictionary-line:
  severity: error
  en: ["'{text}' is not a word and its reading", "A line of a reading dictionary has the word, then a comma, tab or space, then the reading."]
  ja: ["「{text}」は語と読みの組になっていません", "読み辞書の各行には、語と読みをコンマ、タブまたは空白で区切って書きます。"]
sudachi-path:
  severity: error
  en: ["Sudachi cannot open its dictionary: this locale cannot spell the folder it is installed in", "Set the environment variable PYTHONUTF8 to 1."]
  ja: ["インストール先のフォルダ名をこのロケールで表せないため、Sudachi の辞書を開けません", "環境変数 PYTHONUTF8 を 1 にしてください。"]
word-list-encoding:
  severity: error
  en: ["the file is not text in UTF-8, UTF-16, Shift_JIS or EUC-JP", "Save it as UTF-8 text or CSV."]
  ja: ["UTF-8、UTF-16、Shift_JIS、EUC-JP のどのテキストとしても読めません", "UTF-8 のテキストか CSV で保存し直してください。"]
pinyin-unavailable:
  severity: error
  en: ["'{text}' has no pinyin, and the package that supplies it is not installed", "Install sakuin[kanseki], or give the pinyin as the reading."]
  ja: ["「{text}」にピンインがなく、ピンインを補うパッケージも入っていません", "sakuin[kanseki] をインストールするか、読みの列にピンインを書いてください。"]
reading-missing:
  severity: error
  en: ["'{heading}' has no reading", "Give one in the record or in readings.dictionary, or let it be guessed with readings.guess=true."]
  ja: ["「{heading}」に読みがありません", "レコードか読み辞書（readings.dictionary）に読みを書いてください。readings.guess=true なら推定します。"]
reading-ambiguous:
  severity: warning
  en: ["'{heading}' has no reading here and several elsewhere ({readings}); it is filed under {taken}", "Give the reading in this record."]
  ja: ["「{heading}」はここに読みがなく、他の行には複数の読み（{readings}）があります。「{taken}」に入れました", "この行にも読みを書いてください。"]
readings-guessed:
  severity: note
  en: ["readings that were guessed: {count}", "The galley marks them. Put the right ones in the records or in readings.dictionary."]
  ja: ["{count} 語の読みを推定しました", "棒組ゲラに印が付きます。正しい読みをレコードか読み辞書（readings.dictionary）に書いてください。"]
readings-romanised:
  severity: warning
  en: ["headings in Japanese whose readings are romanised file under A to Z, apart from those read in kana: {count}, such as '{heading}' ({reading})", "readings.romaji=kana files them all by kana. If this is meant, set readings.romaji=letters."]
  ja: ["読みがローマ字の見出し {count} 件（「{heading}」{reading} など）は、かなの読みの見出しと離れて A–Z に入ります", "readings.romaji=kana なら、どれもかなの読みで配列します。このままでよければ readings.romaji=letters とします。"]
reading-not-romaji:
  severity: warning
  en: ["the reading '{reading}' of '{heading}' is not romanised Japanese, so it files by its letters", "Give the reading in kana."]
  ja: ["「{heading}」の読み「{reading}」は日本語のローマ字として読めないため、綴りのまま配列します", "読みをかなで書いてください。"]
