serving:
  severity: note
  en: ["Sakuin is at {address}", "Open that address in a browser, and leave this window open. Ctrl-C stops it."]
  ja: ["Sakuin を {address} で起動しました", "このアドレスをブラウザで開いてください。この画面は開いたままにします。Ctrl-C で終了します。"]
cannot-listen:
  severity: error
  en: ["cannot listen on {host}, port {port}: {reason}", "Another server may be using the port. Choose one with --port, or any free one with --port 0."]
  ja: ["{host} のポート {port} で待ち受けられません: {reason}", "ほかのサーバーが使っているかもしれません。--port で別の番号を選ぶか、--port 0 で空いている番号を使ってください。"]
token-needed:
  severity: error
  en: ["serving on {host} needs a token of at least {least} characters", "Set SAKUIN_TOKEN or --token to a long random text. Only a loopback address can do without one."]
  ja: ["{host} で公開するには {least} 文字以上のトークンが必要です", "SAKUIN_TOKEN か --token に、長くて推測しにくい文字列を指定してください。省略できるのはループバックアドレスだけです。"]
token-wrong:
  severity: error
  en: ["the token is missing or wrong", "Open the address that the server printed when it started, or send Authorization: Bearer TOKEN."]
  ja: ["トークンがないか、違っています", "サーバーの起動時に表示されたアドレスを開くか、Authorization: Bearer TOKEN を送ってください。"]
host-foreign:
  severity: error
  en: ["this server does not answer to the name '{host}'", "Use localhost or 127.0.0.1. A server with a token answers to any name."]
  ja: ["このサーバーは「{host}」という名前では応答しません", "localhost か 127.0.0.1 を使ってください。トークンを設定すると、どの名前でも応答します。"]
origin-foreign:
  severity: error
  en: ["requests from another site ({origin}) are refused", "Use the server's own page, or call the API from a program."]
  ja: ["ほかのサイト（{origin}）からの要求は受け付けません", "このサーバーのページを使うか、プログラムから API を呼んでください。"]
no-such-route:
  severity: error
  en: ["there is nothing at {path}", "/openapi.json lists the routes."]
  ja: ["{path} には何もありません", "使えるパスは /openapi.json にあります。"]
method-wrong:
  severity: error
  en: ["{path} does not take {method}", "/openapi.json lists the routes."]
  ja: ["{path} は {method} を受け付けません", "使えるメソッドは /openapi.json にあります。"]
request-unreadable:
  severity: error
  en: ["the request cannot be read: {reason}", "/openapi.json describes the requests."]
  ja: ["要求を読めません: {reason}", "要求の形式は /openapi.json にあります。"]
request-type:
  severity: error
  en: ["a body of the type '{type}' is not accepted", "Send multipart/form-data with the records in `file`, or application/json with them in `records`."]
  ja: ["「{type}」という形式の本文は受け付けません", "multipart/form-data の file か、application/json の records でレコードを送ってください。"]
request-too-large:
  severity: error
  en: ["the request is larger than the limit of {limit} MB", "Use sakuin build, or start the server with a higher --limit upload=MB."]
  ja: ["要求が上限の {limit} MB を超えています", "sakuin build を使うか、--limit upload=MB で上限を上げてサーバーを起動してください。"]
request-slow:
  severity: error
  en: ["the request did not arrive within {limit} s", "Send it again, or start the server with a higher --limit time=SECONDS."]
  ja: ["要求が {limit} 秒以内に届きませんでした", "送り直すか、--limit time=秒 で上限を上げてサーバーを起動してください。"]
field-repeated:
  severity: error
  en: ["'{name}' is given more than once", "Only file and set can be repeated."]
  ja: ["「{name}」が 2 回以上指定されています", "繰り返せるのは file と set だけです。"]
file-as-text:
  severity: error
  en: ["'file' was sent as text, not as a file", "Upload it with a file name. With curl: -F file=@terms.csv"]
  ja: ["file がファイルではなく文字列として送られました", "ファイル名を付けて送ってください。curl では -F file=@terms.csv と書きます。"]
queue-full:
  severity: error
  en: ["every worker is busy and the queue of {limit} is full", "Try again in a few seconds."]
  ja: ["すべてのワーカーが処理中で、待ち行列（{limit} 件）もいっぱいです", "数秒おいて、もう一度送ってください。"]
render-too-slow:
  severity: error
  en: ["the work was stopped at the time limit of {limit} s", "Use sakuin build, or start the server with a higher --limit time=SECONDS."]
  ja: ["制限時間の {limit} 秒を超えたため、処理を止めました", "sakuin build を使うか、--limit time=秒 で上限を上げてサーバーを起動してください。"]
render-too-large:
  severity: error
  en: ["the work was stopped at the memory limit of {limit} MB", "Use sakuin build, or start the server with a higher --limit memory=MB."]
  ja: ["メモリの上限 {limit} MB を超えたため、処理を止めました", "sakuin build を使うか、--limit memory=MB で上限を上げてサーバーを起動してください。"]
worker-died:
  severity: error
  en: ["the worker process ended unexpectedly (status {status})", "It may have run out of memory. The server carries on, so you can try again."]
  ja: ["ワーカーのプロセスが異常終了しました（終了状態 {status}）", "メモリが足りなかったのかもしれません。サーバーは動いているので、もう一度試せます。"]
not-all-listed:
  severity: note
  en: ["{count} more of the kind [{of}] are not listed", "sakuin check lists them all."]
  ja: ["[{of}] はほかに {count} 件あります", "sakuin check ですべて表示できます。"]
server-stopping:
  severity: error
  en: ["the server is stopping", "Try again once it has been started."]
  ja: ["サーバーは終了しようとしています", "起動し直してから、もう一度試してください。"]
review-needs-job:
  severity: error
  en: ["this is not a job file, so corrections would have no job to belong to", "Write a job.yaml beside it that says `inputs: [{name}]`, or run sakuin init, and serve that."]
  ja: ["ジョブファイルではないため、訂正を保存する先がありません", "同じフォルダに「inputs: [{name}]」と書いた job.yaml を作るか、sakuin init を実行して、そのファイルを指定してください。"]
query-unreadable:
  severity: error
  en: ["the search '{query}' is incomplete or too long", "AND, OR and NOT need a word to act on, and brackets come in pairs. Put \"quotes\" round text to find it as typed."]
  ja: ["検索式「{query}」が途中で終わっているか、長すぎます", "AND・OR・NOT には語を続け、括弧は対にします。そのままの文字を探すには \"…\" で囲んでください。"]
no-such-page:
  severity: error
  en: ["there is no such page or round", "Reload the page."]
  ja: ["そのページまたは校はありません", "画面を再読込みしてください。"]
proof-stale:
  severity: error
  en: ["the proof is being set again", "Try again in a moment."]
  ja: ["校正刷りを組み直しているところです", "少し待って、もう一度試してください。"]
proof-broken:
  severity: error
  en: ["nothing was saved, because the volume cannot be set as it stands", "First put right the error shown above the proof, or undo the last correction."]
  ja: ["いまは組版できない状態のため、保存しませんでした", "校正刷りの上に出ているエラーを直すか、直前の訂正を元に戻してください。"]
entry-gone:
  severity: error
  en: ["'{heading}' is no longer in the index", "It was deleted or merged. The list of corrections shows what happened."]
  ja: ["「{heading}」はもう索引にありません", "削除または統合されました。訂正の一覧で確かめられます。"]
edit-stale:
  severity: error
  en: ["nothing was saved, because '{heading}' has changed since you opened it", "Read what it says now. If your correction still holds, send it again."]
  ja: ["「{heading}」は開いたあとで変更されたため、保存しませんでした", "現在の内容を確かめ、それでも訂正が必要なら、もう一度送ってください。"]
undo-stale:
  severity: error
  en: ["the correction is no longer in the file", "Someone else has withdrawn or edited it."]
  ja: ["その訂正は、もうファイルにありません", "ほかの人が取り消したか、書き換えました。"]
page-stale:
  severity: error
  en: ["page {folio} has changed since it was shown, and was not signed off", "Read it again, then sign it off."]
  ja: ["{folio} ページは表示したあとで変わったため、校了にしませんでした", "読み直してから校了にしてください。"]
round-stale:
  severity: error
  en: ["the round was not frozen, because the proof has changed or someone else froze it", "Look over the proof, and freeze it again if need be."]
  ja: ["校正刷りが変わったか、ほかの人が先に確定したため、この校を確定しませんでした", "校正刷りを確かめ、必要ならもう一度確定してください。"]
rounds-unreadable:
  severity: error
  en: ["the record of rounds and sign-offs is damaged: {reason}", "Restore the file from a backup, or move it away to start afresh. Corrections are not affected."]
  ja: ["校と校了の記録が壊れています: {reason}", "バックアップから戻すか、ファイルを別の場所へ移して最初から始めてください。訂正には影響しません。"]
undo-built-on:
  severity: error
  en: ["the correction was kept, because a later one builds on it", "Withdraw the later correction of that entry first, or correct the entry again."]
  ja: ["あとの訂正がこの訂正を前提にしているため、取り消しませんでした", "同じ項目のあとの訂正を先に取り消すか、改めて訂正してください。"]
edit-impossible:
  severity: error
  en: ["nothing was saved: {en}", "Correct the records themselves, or leave a note."]
  ja: ["保存しませんでした: {ja}", "元のレコードを直すか、メモを残してください。"]
finding-gone:
  severity: error
  en: ["'{heading}' no longer has that finding", "It has been accepted or put right already."]
  ja: ["「{heading}」のその指摘は、もうありません", "すでに承認されたか、直されています。"]
target-unknown:
  severity: error
  en: ["this index has no entry '{heading}' to merge into", "Choose one of the suggestions. Name a sub-entry as 印刷＞活版."]
  ja: ["統合先の「{heading}」がこの索引にありません", "候補の中から選んでください。副見出しは「印刷＞活版」のように書きます。"]
target-ambiguous:
  severity: error
  en: ["several entries are called '{heading}'", "Write one of these: {choices}"]
  ja: ["「{heading}」という項目は複数あります", "次のどれかを書いてください: {choices}"]
target-itself:
  severity: error
  en: ["'{heading}' cannot be merged into itself", "Name the entry that is to remain."]
  ja: ["「{heading}」を、それ自身には統合できません", "残すほうの項目を指定してください。"]
guessed-reading:
  severity: note
  en: ["the reading {reading} is a guess", "Accept it, or type the right one."]
  ja: ["読み「{reading}」は推定です", "正しければ承認し、違っていれば入力し直してください。"]
not-in-folder:
  severity: error
  en: ["'{name}' is not in the folder that was opened", "The page reaches only that folder. Put the file there, or drop it on the page."]
  ja: ["「{name}」は、開いているフォルダの中にありません", "画面から扱えるのは、そのフォルダの中だけです。ファイルをそこへ入れるか、画面にドロップしてください。"]
no-such-job:
  severity: error
  en: ["there is no job '{name}' in the folder that was opened", "Go back to the list of indexes, with the icon at the top left."]
  ja: ["開いているフォルダに「{name}」というジョブはありません", "左上のアイコンから、索引の一覧に戻ってください。"]
upload-type:
  severity: error
  en: ["'{name}' is not a kind of file that the page takes", "Save a table as .xlsx or .csv, and a book as .pdf."]
  ja: ["「{name}」は、画面では扱えない種類のファイルです", "表は .xlsx か .csv で、本文は .pdf で保存し直してください。"]
upload-gone:
  severity: error
  en: ["the upload '{name}' is no longer there", "The server has been started again since. Drop the file once more."]
  ja: ["アップロードした「{name}」は、もう残っていません", "もう一度ファイルをドロップしてください。"]
cannot-rewrite:
  severity: error
  en: ["{name} is written in a way that the page cannot change safely", "Nothing was changed. Edit the file itself."]
  ja: ["{name} は、画面から安全に書き換えられない書き方になっています", "何も変更していません。ファイルを直接編集してください。"]
file-changed:
  severity: error
  en: ["nothing was saved, because another program has just changed {name}", "Try again."]
  ja: ["ほかのプログラムが {name} を書き換えたところなので、保存しませんでした", "もう一度試してください。"]
final-stale:
  severity: error
  en: ["the index has changed since the final was checked", "Close this dialog and open it again, to check the final afresh."]
  ja: ["版下を点検したあとで、索引が変わりました", "この画面を開き直すと、新しい版下を点検します。"]
no-book:
  severity: error
  en: ["the job has no book", "Drop the book's PDF under Book."]
  ja: ["このジョブには本文の PDF がありません", "「本文」の画面に PDF をドロップしてください。"]
not-in-book:
  severity: error
  en: ["the book has no page {folio}", "Type the folio as the book prints it."]
  ja: ["本文に {folio} ページはありません", "本文に刷られているノンブルで指定してください。"]
edition-stale:
  severity: error
  en: ["nothing was saved, because entries have changed since the editions were compared", "Cancel, and drop the new edition again."]
  ja: ["新旧の版を比べたあとで項目が変わったため、切り替えませんでした", "いったんやめて、新しい版をもう一度ドロップしてください。"]
