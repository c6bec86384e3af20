mendex-usage:
  severity: warning
  en: ["'{flag}' is not a flag, or lacks its value; nothing was done", "The flags are listed below."]
  ja: ["「{flag}」は使えないオプションか、値がありません。何もせずに終了します", "使えるオプションは次のとおりです。"]
mendex-flag-ignored:
  severity: warning
  en: ["the flag {flag} was ignored", "Flags do not bundle: write -g -q, not -gq. --help lists them."]
  ja: ["オプション {flag} を無視しました", "オプションは -gq のようにまとめず、-g -q と分けて書きます。一覧は --help で表示します。"]
mendex-no-input:
  severity: error
  en: ["the input file was not found, with or without .idx", "Run LaTeX first, with \\makeindex in the preamble."]
  ja: ["入力ファイルが見つかりません（.idx を補っても見つかりません）", "プリアンブルに \\makeindex を書き、先に LaTeX を実行してください。"]
mendex-no-style:
  severity: error
  en: ["the style file was not found", "It is looked for in this folder, along INDEXSTYLE, and by kpsewhich."]
  ja: ["スタイルファイルが見つかりません", "カレントフォルダ、INDEXSTYLE、kpsewhich の順に探します。"]
mendex-no-dictionary:
  severity: warning
  en: ["the dictionary was not found, so its readings are not used", "It is looked for in this folder, along INDEXDICTIONARY, and by kpsewhich."]
  ja: ["辞書ファイルが見つからないため、その読みは使いません", "カレントフォルダ、INDEXDICTIONARY、kpsewhich の順に探します。"]
mendex-no-entries:
  severity: error
  en: ["there are no index entries", "Put \\index commands in the document and run LaTeX again."]
  ja: ["索引項目が一つもありません", "本文に \\index を書き、LaTeX を実行し直してください。"]
mendex-unfinished:
  severity: warning
  en: ["the entry is unfinished or has no page, and was left out: {text}", "Balance its braces, or run LaTeX again if it was interrupted."]
  ja: ["項目が途中で切れているかページがないため、読み飛ばしました: {text}", "波括弧の対応を確かめてください。LaTeX が中断していたなら実行し直します。"]
mendex-page-type:
  severity: error
  en: ["the page '{page}' is of no type in page_precedence ({precedence})", "A page has up to 10 fields divided by page_compositor, each a number, a Roman numeral or one letter. For A.1, put page_compositor \".\" in the style."]
  ja: ["ページ「{page}」は page_precedence（{precedence}）のどの型にも当たりません", "ページは、数字、ローマ数字、英字一字のいずれかを page_compositor で 10 個までつないだものです。A.1 の形なら、スタイルに page_compositor \".\" と書きます。"]
mendex-precedence:
  severity: error
  en: ["page_precedence \"{value}\" is not a list of page types", "Use the letters r, n, a, R and A."]
  ja: ["page_precedence \"{value}\" はページの型の並びになっていません", "r、n、a、R、A の文字を並べて書きます。"]
mendex-first-page:
  severity: error
  en: ["-p {value} gives no page", "Give a number. any, odd and even need LaTeX's .log beside the first input."]
  ja: ["-p {value} からは開始ページが決まりません", "数を指定してください。any、odd、even には、最初の入力と同じ名前の .log が必要です。"]
mendex-keys-differ:
  severity: warning
  en: ["'{heading}' has the key '{key}' here and '{other}' earlier, so it is listed twice", "If they are one heading, give both the same key."]
  ja: ["「{heading}」の読みが、ここでは「{key}」、前では「{other}」のため、別の項目になります", "同じ見出しなら読みをそろえてください。"]
mendex-guessed:
  severity: note
  en: ["'{key}' has no reading and was filed as '{reading}'", "If that is wrong, write the reading before an @, or in the -d dictionary."]
  ja: ["「{key}」に読みがないため、「{reading}」と推定して並べました", "違っていれば、@ の前か -d の辞書に読みを書いてください。"]
mendex-range-open:
  severity: warning
  en: ["the range opened on page {page} is never closed, and runs to the heading's last page", "Each |( needs one |) with exactly the same heading."]
  ja: ["{page} ページで始まる範囲が閉じられていません。この見出しの最後のページまでを範囲とします", "|( には、まったく同じ見出しの |) が一つ必要です。"]
mendex-range-close:
  severity: warning
  en: ["the range closed on page {page} was never opened, so only that page is listed", "Each |) needs one |( with exactly the same heading."]
  ja: ["{page} ページで終わる範囲に始まりがないため、そのページだけを載せます", "|) には、まったく同じ見出しの |( が一つ必要です。"]
mendex-range-reopened:
  severity: warning
  en: ["a range is opened on page {page} while another is still open", "Close the first with |) before opening the next."]
  ja: ["前の範囲を閉じないまま、{page} ページで次の範囲が始まっています", "前の範囲を |) で閉じてから次を始めてください。"]
mendex-unencodable:
  severity: error
  en: ["'{char}' cannot be written in {encoding}", "Use -U, and UTF-8 for the document."]
  ja: ["「{char}」は {encoding} では書き出せません", "-U を指定し、文書を UTF-8 にしてください。"]
mendex-to-stdout:
  severity: warning
  en: ["cannot write the index ({reason}), so it goes to standard output", "Check the folder's permissions and free space. An earlier index is untouched."]
  ja: ["索引を書けないため（{reason}）、標準出力に書きます", "フォルダのアクセス権と空き容量を確かめてください。前回の索引はそのまま残っています。"]
mendex-no-log:
  severity: warning
  en: ["cannot write the log: {reason}", "Check the folder's permissions and free space, or name another file with -t."]
  ja: ["ログを書けません: {reason}", "フォルダのアクセス権と空き容量を確かめるか、-t で別のファイルを指定してください。"]
ist-unknown-key:
  severity: warning
  en: ["'{key}' is not a style key, and was ignored", "Did you mean '{nearest}'? If a string before it lacks its closing quote, add that."]
  ja: ["「{key}」というキーはないため、無視しました", "「{nearest}」ではありませんか。直前の文字列の引用符を閉じ忘れていないかも確かめてください。"]
ist-bad-value:
  severity: warning
  en: ["the value of {key} cannot be used, and was ignored", "Write it like this: {example}"]
  ja: ["{key} の値が正しくないため、無視しました", "次のように書きます: {example}"]
ist-unknown-script:
  severity: warning
  en: ["'{letter}' in character_order stands for no script, and was ignored", "S is symbols, N digits, L or E Latin, G Greek, C Cyrillic, J kana, K Hangul and H kanji."]
  ja: ["character_order の「{letter}」に当たる文字種はないため、無視しました", "S は記号、N は数字、L と E はラテン文字、G はギリシア文字、C はキリル文字、J は仮名、K はハングル、H は漢字です。"]
ist-icu-ignored:
  severity: warning
  en: ["{key} \"{value}\" is for ICU, and was ignored", "Sakuin files in the order of JIS X 4061. For another language's order, keep upmendex."]
  ja: ["{key} \"{value}\" は ICU 用の指定なので、無視しました", "Sakuin は JIS X 4061 の順に並べます。他の言語の順序が必要なら upmendex を使ってください。"]
