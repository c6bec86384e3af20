# code: severity, then [message, hint] in each language. {name} is a detail of the diagnostic.
unreadable:
  severity: error
  en: ["cannot read the file: {reason}", "Check the path and the file's permissions."]
  ja: ["ファイルを読めません: {reason}", "パスとアクセス権を確かめてください。"]
unwritable:
  severity: error
  en: ["cannot write the file: {reason}", "Check the folder's permissions and free space, and close the file in other programs. An earlier output is untouched."]
  ja: ["ファイルを書けません: {reason}", "フォルダのアクセス権と空き容量を確かめ、他のソフトで開いていれば閉じてください。前回の出力はそのまま残っています。"]
helper-lost:
  severity: error
  en: ["the process that draws the pages stopped before it was done", "The system may have run out of memory. Build again; an earlier output is untouched."]
  ja: ["ページを描くプロセスが途中で止まりました", "メモリが足りなかったのかもしれません。もう一度実行してください。前回の出力はそのまま残っています。"]
file-too-large:
  severity: error
  en: ["the file is larger than the limit of {limit} MB", "Split it into several files."]
  ja: ["ファイルが上限の {limit} MB を超えています", "いくつかのファイルに分けてください。"]
unknown-name:
  severity: error
  en: ["'{name}' is not one of the {group}", "Did you mean '{nearest}'? There are: {choices}."]
  ja: ["「{name}」は {group} にありません", "「{nearest}」ではありませんか。使えるもの: {choices}"]
plug-in-broken:
  severity: error
  en: ["the plug-in '{name}' ({target}) failed: {reason}", "Repair or uninstall the package that provides it."]
  ja: ["プラグイン「{name}」（{target}）が動きません: {reason}", "提供元のパッケージを直すか、削除してください。"]
plug-in-skipped:
  severity: note
  en: ["the plug-in '{name}' ({target}) was left out: {reason}", "Repair or uninstall the package that provides it."]
  ja: ["プラグイン「{name}」（{target}）を使わずに続けます: {reason}", "提供元のパッケージを直すか、削除してください。"]
markup-syntax:
  severity: error
  en: ["'{text}' is not a well-formed tag", "Write &lt; for a plain <, and quote attribute values: <tab at=\"12\"/>."]
  ja: ["「{text}」はタグとして読めません", "文字の < は &lt; と書きます。属性の値は <tab at=\"12\"/> のように引用符で囲みます。"]
markup-unknown-tag:
  severity: error
  en: ["there is no tag <{tag}>", "Did you mean <{nearest}>? Write &lt; for a plain <."]
  ja: ["<{tag}> というタグはありません", "<{nearest}> ではありませんか。文字の < は &lt; と書きます。"]
markup-unclosed:
  severity: error
  en: ["<{tag}> is never closed", "Add </{tag}> in the same field or paragraph."]
  ja: ["<{tag}> が閉じられていません", "同じ欄または段落の中に </{tag}> を書いてください。"]
markup-unopened:
  severity: error
  en: ["</{tag}> does not close the tag opened last", "Close tags in the reverse of the order they were opened in."]
  ja: ["</{tag}> が、最後に開いたタグと対応しません", "タグは開いたのと逆の順に閉じてください。"]
markup-too-deep:
  severity: error
  en: ["tags are nested more than {limit} deep", "Look for tags that are never closed."]
  ja: ["タグの入れ子が {limit} 段を超えています", "閉じ忘れたタグがないか確かめてください。"]
markup-attribute:
  severity: error
  en: ["'{key}' of <{tag}>: {reason}", "docs/markup.md lists each tag's attributes."]
  ja: ["<{tag}> の属性「{key}」が正しくありません: {reason}", "各タグの属性は docs/markup.md にあります。"]
markup-content:
  severity: error
  en: ["<{tag}> cannot be set: {reason}", "docs/markup.md says what each tag may hold."]
  ja: ["<{tag}> を組めません: {reason}", "各タグに書ける内容は docs/markup.md にあります。"]
more-of-the-same:
  severity: note
  en: ["{count} more of the kind [{of}] are not shown", "-v shows them all."]
  ja: ["[{of}] はほかに {count} 件あります", "-v ですべて表示します。"]
exists-already:
  severity: error
  en: ["the file exists already, so nothing was written", "Start the job in a new folder: sakuin init FOLDER"]
  ja: ["ファイルがすでにあるため、何も書きませんでした", "新しいフォルダで始めてください: sakuin init フォルダ名"]
# A plug-in reports a fault of the input with these, in its own words.
plug-in-error:
  severity: error
  en: ["{message}", "{hint}"]
  ja: ["{message}", "{hint}"]
plug-in-warning:
  severity: warning
  en: ["{message}", "{hint}"]
  ja: ["{message}", "{hint}"]
no-records:
  severity: error
  en: ["there is nothing to set", "An index needs at least one record."]
  ja: ["組むものがありません", "レコードが 1 件以上必要です。"]
job-started:
  severity: note
  en: ["Put your records in {records}.", "Then, in that folder, run make or: sakuin build job.yaml"]
  ja: ["{records} を自分のデータに書き換えてください。", "そのフォルダで make か sakuin build job.yaml を実行すると組版します。"]
