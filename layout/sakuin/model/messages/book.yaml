book-not-pdf:
  severity: error
  en: ["this is not a PDF, or it is damaged", "Export the book as a PDF again."]
  ja: ["PDF ではないか、壊れています", "本をもう一度 PDF に書き出してください。"]
book-locked:
  severity: error
  en: ["the PDF is locked with a password", "Ask for a copy without one, or open it with the password and save it unlocked."]
  ja: ["この PDF はパスワードで保護されています", "パスワードのない PDF をもらうか、パスワードで開いて保護を外して保存してください。"]
book-no-text:
  severity: error
  en: ["the PDF has no text: it is a scan, or its type was turned into outlines", "Ask for a PDF exported from the layout program, or run OCR on this one."]
  ja: ["この PDF には文字情報がありません。スキャン画像か、文字がアウトライン化されています", "組版ソフトから書き出した PDF をもらうか、OCR をかけてください。"]
book-garbled:
  severity: error
  en: ["the PDF's text is garbled, and reads as: {sample}", "Its fonts do not say which characters they show. Export it again from the layout program, not through a printer driver, or run OCR on it."]
  ja: ["この PDF の文字情報は文字化けしています: {sample}", "フォントに文字コードの情報がありません。プリンタードライバーを通さず組版ソフトから書き出し直すか、OCR をかけてください。"]
book-partly-garbled:
  severity: warning
  en: ["the text is garbled on PDF pages {pages}, so terms there will be missed", "Look through those pages yourself, or export the PDF again."]
  ja: ["PDF の {pages} ページ目は文字化けしていて、索引語を拾えません", "そのページは目で確かめるか、PDF を書き出し直してください。"]
book-partly-scanned:
  severity: warning
  en: ["PDF pages {pages} have no text, so terms there will be missed", "If they are scans, run OCR on them."]
  ja: ["PDF の {pages} ページ目には文字情報がなく、索引語を拾えません", "スキャン画像なら OCR をかけてください。"]
book-too-long:
  severity: error
  en: ["a PDF may have at most {pages:,} pages and {characters:,} characters", "Divide it into several files."]
  ja: ["一つの PDF は {pages:,} ページ、{characters:,} 字までです", "いくつかのファイルに分けてください。"]
book-bad-folio:
  severity: error
  en: ["'{folio}' is not a folio", "Write it as the page prints it, such as 1, iii, 一, (1) or 付-1; or none."]
  ja: ["「{folio}」はノンブルとして読めません", "1、iii、一、(1)、付-1 のように紙面のとおりに書くか、none としてください。"]
book-no-such-page:
  severity: error
  en: ["there is no PDF page {page}: the book has {count}", "Count the pages of the PDF from 1, whatever they print."]
  ja: ["PDF に {page} ページ目はありません（全 {count} ページ）", "ノンブルではなく、PDF の先頭から数えた番号で指定してください。"]
book-all-skipped:
  severity: error
  en: ["no page is left to search: all are contents, index, skipped or without a folio", "-v shows which. Take pages back with --keep (in a job, book.keep)."]
  ja: ["探すページがありません。すべて目次、索引、除外したページ、ノンブルのないページです", "内訳は -v で表示されます。--keep（ジョブでは book.keep）で対象に戻せます。"]
folios-not-found:
  severity: warning
  en: ["the pages print no folios that can be read, so they are counted from 1", "If the count starts elsewhere, say where: --folio 5=1 (in a job, book.folios)."]
  ja: ["ノンブルを読み取れないので、先頭を 1 ページとして数えます", "数え始めが違うときは --folio 5=1（ジョブでは book.folios）のように指定してください。"]
folios-repeated:
  severity: warning
  en: ["PDF pages {pages} share their folios, such as {folio}, so a locator cannot tell them apart", "Name the later sequence, as in --folio 201=下1, or leave it out with --skip (in a job, book.folios and book.skip)."]
  ja: ["PDF の {pages} ページ目には同じノンブル（{folio} など）があり、索引では区別できません", "--folio 201=下1 のように後の系列に名前を付けるか、--skip で除いてください（ジョブでは book.folios、book.skip）。"]
text-unnumbered:
  severity: warning
  en: ["PDF pages {pages} have text but no folio, so terms there are not listed", "Number them, as in --folio {first}=i, or leave them out with --skip (in a job, book.folios and book.skip)."]
  ja: ["PDF の {pages} ページ目は本文があるのにノンブルがないため、索引語を拾いません", "--folio {first}=i のようにノンブルを指定するか、--skip で除いてください（ジョブでは book.folios、book.skip）。"]
book-horizontal:
  severity: info
  en: ["{pages} pages, horizontal, {characters:,} characters; set aside {ruby:,} ruby and {heads:,} lines in the margins", ""]
  ja: ["横組 {pages} ページ、{characters:,} 字。ルビ {ruby:,} 件と柱・ノンブルなど {heads:,} 行を除きました", ""]
book-vertical:
  severity: info
  en: ["{pages} pages, vertical, {characters:,} characters; set aside {ruby:,} ruby and {heads:,} lines in the margins", ""]
  ja: ["縦組 {pages} ページ、{characters:,} 字。ルビ {ruby:,} 件と柱・ノンブルなど {heads:,} 行を除きました", ""]
book-spreads:
  severity: info
  en: ["PDF pages {pages} are spreads", ""]
  ja: ["PDF の {pages} ページ目は見開きです", ""]
book-folios:
  severity: info
  en: ["PDF pages {pages} have the folios {first} to {last}", ""]
  ja: ["PDF の {pages} ページ目のノンブルは {first}〜{last} です", ""]
book-unnumbered:
  severity: info
  en: ["PDF pages {pages} have no folio, and are not searched", ""]
  ja: ["PDF の {pages} ページ目はノンブルがないので探しません", ""]
book-contents:
  severity: info
  en: ["PDF pages {pages} are the contents, and are not searched", ""]
  ja: ["PDF の {pages} ページ目は目次なので探しません", ""]
book-index:
  severity: info
  en: ["PDF pages {pages} are an index, and are not searched", ""]
  ja: ["PDF の {pages} ページ目は索引なので探しません", ""]
book-as-records:
  severity: error
  en: ["a PDF holds no records", "To index this book: sakuin find BOOK.pdf TERMS -o pages.csv, or book: in a job. For a concordance: --kind kwic."]
  ja: ["PDF はレコードのファイルではありません", "この本の索引を作るには sakuin find 本.pdf 索引語.csv -o ページ.csv とするか、ジョブに book: を書きます。用例索引なら --kind kwic です。"]
term-missing:
  severity: warning
  en: ["this record has no term to look for", "Fill in the term, or name its column with --set input.columns.term=HEADER."]
  ja: ["このレコードには探す索引語がありません", "索引語を入れるか、--set input.columns.term=列名 で列を指定してください。"]
term-not-found:
  severity: warning
  en: ["'{heading}' is not in the book", "If the book words it otherwise, give that in the column search."]
  ja: ["「{heading}」は本文に見つかりません", "本文での表記が違うときは、「検索語」の列に書いてください。"]
term-misspelt:
  severity: warning
  en: ["'{heading}' is not in the book, which has: {near}", "Correct the term, or give the book's spelling in the column search."]
  ja: ["「{heading}」は本文に見つかりません。近い表記: {near}", "索引語を直すか、本文での表記を「検索語」の列に書いてください。"]
term-only-inside:
  severity: warning
  en: ["'{heading}' is in the book only inside other words: {context}", "If that is the term, give the longer word in the column search."]
  ja: ["「{heading}」は本文では別の語の一部としてしか現れません: {context}", "それも拾うときは、その語を「検索語」の列に書いてください。"]
anchor-lost:
  severity: warning
  en: ["this passage is no longer in the book, so the choice of its page has no effect: {anchor}", "Choose the page again, or remove the correction."]
  ja: ["この箇所が本文に見つからないため、ページの採否は反映されません: {anchor}", "ページを選び直すか、この訂正を削除してください。"]
no-highlights:
  severity: warning
  en: ["the PDF has no highlights", "Marks that were flattened or printed into the page cannot be read. Ask for the file with its annotations."]
  ja: ["この PDF にマーカーはありません", "ページに統合されたマーカーや紙に引いたマーカーは読めません。注釈の残っている PDF をもらってください。"]
highlight-empty:
  severity: warning
  en: ["a highlight on PDF page {page} has no text under it and no comment", "Write the heading in its comment."]
  ja: ["PDF の {page} ページ目のマーカーには、文字もコメントもありません", "コメントに見出しを書いてください。"]
highlight-unnumbered:
  severity: warning
  en: ["'{heading}' is marked on PDF page {page}, which has no folio", "Give the page one with --folio, or fill in the page yourself."]
  ja: ["「{heading}」のマーカーがある PDF の {page} ページ目にはノンブルがありません", "--folio でノンブルを指定するか、ページを書き入れてください。"]
job-without-book:
  severity: error
  en: ["this job names no book", "Give the PDF itself, or add book: BOOK.pdf to the job."]
  ja: ["このジョブには本の指定がありません", "PDF を直接指定するか、ジョブに book: 本.pdf と書いてください。"]
not-on-page:
  severity: warning
  en: ["'{heading}' {finding} on page {page}", "Page {nearest} has it: {context}"]
  ja: ["「{heading}」は {page} ページ{finding}", "{nearest} ページにあります: {context}"]
page-not-in-book:
  severity: warning
  en: ["'{heading}' is given page {page}, but the book has neither that page nor the term", "-v shows the book's folios."]
  ja: ["「{heading}」の {page} ページは本になく、索引語も見つかりません", "本のノンブルは -v で表示されます。"]
locator-unchecked:
  severity: note
  en: ["{page} is not a page, so '{heading}' was not checked there", ""]
  ja: ["{page} はページではないので、「{heading}」は照合していません", ""]
carry-no-page:
  severity: warning
  en: ["{was}: no page of the old edition, so left as it was", ""]
  ja: ["{was}: 旧版にないページなので、そのままにしました", ""]
carry-lost:
  severity: warning
  en: ["{was}: its text is not in the new edition, so left as it was", ""]
  ja: ["{was}: 該当する本文が新版にないので、そのままにしました", ""]
carry-term-gone:
  severity: warning
  en: ["{was}: the term is no longer in that passage; moved with the text around it", ""]
  ja: ["{was}: その箇所から索引語がなくなっています。前後の本文に合わせて移しました", ""]
carry-rewritten:
  severity: warning
  en: ["{was}: the term is not on that page, and the page was partly rewritten", ""]
  ja: ["{was}: そのページに索引語がなく、本文も一部変わっています", ""]
carry-by-page:
  severity: warning
  en: ["{was}: the term is not on that page, part of which is now on {other}", ""]
  ja: ["{was}: そのページに索引語がなく、本文の一部は {other} ページに移っています", ""]
carry-divided:
  severity: warning
  en: ["{was}: some of its mentions are now on {other}", ""]
  ja: ["{was}: 該当箇所の一部は {other} ページに移っています", ""]
carry-range:
  severity: warning
  en: ["{was}: its end is now on {other}, which makes no range", ""]
  ja: ["{was}: 終わりが {other} ページに移り、範囲になりません", ""]
carry-place:
  severity: warning
  en: ["{was}: the page was moved, but not the column or note", ""]
  ja: ["{was}: ページは移しましたが、段や注の番号は元のままです", ""]
carry-doubts:
  severity: note
  en: ["{count} of {total} rows have a doubt", "Look through the column doubt."]
  ja: ["{total} 行のうち {count} 行は確認が必要です", "doubt の列を見てください。"]
carry-no-pages:
  severity: error
  en: ["the records have no column of pages to carry", "Head it page or ページ, or name it with --set input.columns.page=HEADER."]
  ja: ["移すページの列がありません", "列名を page か ページ にするか、--set input.columns.page=列名 で指定してください。"]
