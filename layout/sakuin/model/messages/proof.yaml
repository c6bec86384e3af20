# Checks
reading-mismatch:
  severity: warning
  en: ["the reading '{reading}' does not agree with the kana of '{heading}'", "Correct the reading or the heading. If both are right, accept the finding."]
  ja: ["読み「{reading}」が「{heading}」の仮名と合いません", "読みか見出しを直してください。どちらも正しければ、この指摘をママとします（accept）。"]
reading-conflict:
  severity: warning
  en: ["'{heading}' is read {reading} here and {other} at {source}, so it makes two entries", "If they are one word, give them one reading."]
  ja: ["「{heading}」の読みがここでは「{reading}」、{source} では「{other}」のため、二つの項目になります", "同じ語なら読みをそろえてください。"]
near-duplicate:
  severity: warning
  en: ["'{heading}' may be another spelling of '{other}' ({source})", "If they are one, spell them alike or merge them."]
  ja: ["「{heading}」は「{other}」（{source}）の表記ゆれかもしれません", "同じものなら表記をそろえるか、項目を統合してください。"]
look-alike:
  severity: warning
  en: ["'{heading}' has {typed} where {meant} seems to be meant", "They look alike but file apart. Type the heading or its reading again."]
  ja: ["「{heading}」の {typed} は {meant} の誤りと思われます", "形は似ていますが別の文字で、排列が変わります。見出しか読みを打ち直してください。"]
reference-chain:
  severity: warning
  en: ["'{heading}' refers to '{target}', which only refers on", "Refer straight to the heading that has the locators."]
  ja: ["「{heading}」の参照先「{target}」には、さらに参照があるだけです", "所在のある見出しを直接参照してください。"]
reference-loop:
  severity: warning
  en: ["the reference from '{heading}' to '{target}' goes round in a circle", "Give one of the headings its locators, or correct the reference."]
  ja: ["「{heading}」から「{target}」への参照が循環しています", "どれかの見出しに所在を付けるか、参照を直してください。"]
page-past-end:
  severity: warning
  en: ["'{heading}' has page {page}, but the book ends at {last}", "Look for a missing comma or a doubled digit, or correct checks.last_page."]
  ja: ["「{heading}」に {page} ページとありますが、本文は {last} ページまでです", "コンマの抜けや数字の重なりがないか確かめてください。最終ページは checks.last_page で指定します。"]
many-locators:
  severity: warning
  en: ["'{heading}' has {count} locators in one string", "Divide them among sub-entries, or raise checks.most_locators."]
  ja: ["「{heading}」には所在が {count} 個続いています", "子項目に分けるか、checks.most_locators を大きくしてください。"]
lone-subentry:
  severity: warning
  en: ["'{heading}' is the only sub-entry of '{parent}'", "Make the two one heading, or give the locators to '{parent}'."]
  ja: ["「{parent}」の子項目は「{heading}」一つだけです", "一つの見出しにまとめるか、所在を「{parent}」に付けてください。"]

# Corrections
editor-note:
  severity: note
  en: ["{text}", ""]
  ja: ["{text}", ""]
correction-stale:
  severity: warning
  en: ["the correction was not applied: nothing in the records is '{target}'", "If the records have been put right since, delete the correction. Otherwise spell it as they do after the corrections above it, and check its part."]
  ja: ["「{target}」がレコードにないため、この訂正は適用していません", "レコードがすでに直っていれば、この訂正を削除してください。そうでなければ、先行する訂正を適用した後の表記と part の指定を確かめてください。"]
correction-ambiguous:
  severity: warning
  en: ["the correction was not applied: '{target}' fits more than one ({choices})", "Add what tells them apart: the reading, author_id, subtitle, page or part."]
  ja: ["「{target}」に当たるものが複数（{choices}）あるため、この訂正は適用していません", "読み、author_id、subtitle、page、part など、区別できる値を書き足してください。"]
correction-overtaken:
  severity: warning
  en: ["the correction was not applied: the locators of '{target}' are now '{now}', not '{was}'", "The records have changed since. Bring locators and was up to date, or delete the correction."]
  ja: ["「{target}」の所在が「{was}」から「{now}」に変わっているため、この訂正は適用していません", "訂正の後でレコードが変わっています。locators と was を書き直すか、この訂正を削除してください。"]
correction-needless:
  severity: warning
  en: ["the correction was not applied: '{target}' is in the records already, at line {line}", "Delete the correction."]
  ja: ["「{target}」はすでにレコード（{line} 行目）にあるため、この訂正は適用していません", "この訂正を削除してください。"]
correction-impossible:
  severity: warning
  en: ["the correction was not applied: '{target}' cannot take {operation} in this index", "docs/checks.md says what each correction needs. In a volume, name the part."]
  ja: ["この索引の「{target}」には {operation} を使えないため、この訂正は適用していません", "各訂正の条件は docs/checks.md にあります。複数の部からなる巻では part を指定してください。"]
not-correctable:
  severity: error
  en: ["'{text}' comes from no record, so a correction cannot address it", "Group headings and other furniture are changed in the style."]
  ja: ["「{text}」は元になるレコードがないため、訂正の対象にできません", "群見出しなどはスタイルで変更します。"]
corrections-locked:
  severity: error
  en: ["another program has been writing the file for more than {wait} seconds", "Nothing was changed. Try again when it has finished."]
  ja: ["ほかのプログラムが {wait} 秒以上このファイルを書き込み中です", "何も変更していません。終わってからやり直してください。"]
correction-needs-part:
  severity: error
  en: ["the volume has several parts, and this correction does not say which to add to", "Give the part's title, kind or number as part."]
  ja: ["複数の部がある巻ですが、この訂正には追加先の指定がありません", "部の標題、種類または番号を part に書いてください。"]

# Comparing
pdf-unreadable:
  severity: error
  en: ["the file cannot be read as a PDF: {reason}", "It may be damaged, cut short or locked with a password. Make or copy it again."]
  ja: ["PDF として読めません: {reason}", "壊れているか、途中で切れているか、パスワードがかかっています。作り直すか、コピーし直してください。"]
compared-by-looking:
  severity: note
  en: ["one of the files is not as Sakuin wrote it, so pages were compared as pictures, and lines in place of entries", ""]
  ja: ["Sakuin が書いたままではないファイルがあるため、ページは画像として、項目は行ごとに比べました", ""]
no-changed-page:
  severity: note
  en: ["the new proof has no changed page, so the file was not written", ""]
  ja: ["新しい校正刷りに変更のあるページがないため、このファイルは書きませんでした", ""]
