not-exchanged:
  severity: warning
  en: ["this format has no place for {what}; their text is kept", "Set them again in InDesign or Word. A figure's place is marked 〔図版：…〕."]
  ja: ["この形式には {what} を渡せません。文字だけを残します", "InDesign や Word で組み直してください。図版の位置には〔図版：…〕と入ります。"]
docx-damaged:
  severity: error
  en: ["this is not a readable Word document: {reason}", "Open it in Word and save it again as .docx."]
  ja: ["Word の文書として読めません: {reason}", "Word で開き、.docx で保存し直してください。"]
docx-no-index:
  severity: error
  en: ["this document is running text, with no index marks (XE fields), table or typed index", "Mark the entries in Word, or save the book as a PDF and find a list of terms in it."]
  ja: ["この文書は本文だけで、索引登録（XE フィールド）も表も索引原稿もありません", "Word で索引登録をするか、本を PDF にして語の一覧からページを拾ってください。"]
docx-outside-table:
  severity: warning
  en: ["paragraphs that are not in the table of records were left out: {count}, starting with '{text}'", "If they are records, move them into the table."]
  ja: ["表の外にある段落 {count} 件（「{text}」など）は読みませんでした", "索引に入れるものなら、表の中に移してください。"]
docx-symbol:
  severity: warning
  en: ["a character from the symbol font {font} has no code, and was read as U+FFFD", "Type the character itself in its place."]
  ja: ["記号フォント {font} の文字には文字コードがないため、U+FFFD として読みました", "その文字そのものを入力し直してください。"]
xe-unreadable:
  severity: warning
  en: ["this index mark was not wholly understood: {text}", "An entry goes in quotation marks, and the switches are \\y, \\b, \\i, \\r, \\t and \\f."]
  ja: ["索引登録を読み切れませんでした: {text}", "見出しは引用符で囲みます。使えるスイッチは \\y、\\b、\\i、\\r、\\t、\\f です。"]
xe-reference:
  severity: warning
  en: ["'{text}' does not say whether it is a see or a see-also; it was taken as a heading to see", "Word it as →語, ⇒語, 語を見よ, See or See also."]
  ja: ["「{text}」は「を見よ」か「をも見よ」かわからないため、「を見よ」の参照先としました", "→語、⇒語、語を見よ、語をも見よ のように書いてください。"]
xe-bookmark:
  severity: warning
  en: ["there is no bookmark '{name}' for this range, so the mark's own page is taken", "Add the bookmark in Word, or mark the entry again."]
  ja: ["ページ範囲のブックマーク「{name}」がないため、索引登録のあるページだけを採ります", "Word でブックマークを付けるか、登録し直してください。"]
xe-several-indexes:
  severity: warning
  en: ["the marks are for several indexes ({types}), and all were taken", "Choose one with select: {{field: index, equals: {first}}}."]
  ja: ["複数の索引（{types}）の登録があり、すべてを一つにまとめました", "select: {{field: index, equals: {first}}} のように一つを選べます。"]
xe-no-pages:
  severity: warning
  en: ["Word's index marks hold no pages, so {count} of them print without one", "Save the book as a PDF and give it as the job's book, or run: sakuin find BOOK.pdf BOOK.docx -o records.csv"]
  ja: ["Word の索引登録にはページが入っていないため、{count} 件がページなしになります", "本を PDF に保存し、ジョブの本（book）として指定してください。"]
mark-not-found:
  severity: warning
  en: ["the place of the mark for '{heading}' (after '{context}') is not in the PDF, so it has no page", "Check that the PDF was made from this version of the document."]
  ja: ["「{heading}」の索引登録の位置（「{context}」の後）が PDF に見つからず、ページがありません", "PDF がこの版の文書から作られたものか確かめてください。"]
