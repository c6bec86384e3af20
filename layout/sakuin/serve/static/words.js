// The page's own wording, as [English, Japanese]. Diagnostics come worded from the server.

const WORDS = {
  otherLanguage: ["日本語", "English"],
  offline: ["The server does not answer. Is Sakuin still running?", "サーバーが応答しません。Sakuin が動いているか確かめてください。"],
  close: ["Close", "閉じる"],
  more: ["Show more", "さらに表示"],
  andMore: ["and {count} more", "ほか {count} 件"],

  galley: ["Galley", "棒組ゲラ"],
  single: ["Pages", "単ページ"],
  spread: ["Spreads", "見開き"],
  page: ["Page proof", "ページ校正"],
  final: ["Final", "版下"],
  download: ["Download", "ダウンロード"],
  preparing: ["Preparing the PDF…", "PDF を作っています…"],
  downloaded: ["Downloaded {name}", "{name} をダウンロードしました"],
  zoomIn: ["Zoom in", "拡大"],
  zoomOut: ["Zoom out", "縮小"],
  zoomFit: ["Fit the page", "ページ全体を表示"],
  jump: ["Folio or group", "ノンブル・見出し"],
  noSuchPlace: ["There is no folio or group “{text}”.", "「{text}」というノンブルや見出しはありません。"],
  groups: ["Groups", "見出し"],
  proof: ["Proof", "校正刷り"],
  folio: ["p. {folio}", "{folio} ページ"],
  sheet: ["Sheet {folio}", "{folio} 枚目"],
  setting: ["Setting…", "組版中…"],
  current: ["Up to date", "最新"],
  broken: ["Error", "エラー"],
  lastGood: ["The volume cannot be set. This is the last good proof.", "組版できません。最後に正しく組めた校正刷りを表示しています。"],
  noProof: ["The volume cannot be set. It appears here once the files are put right.", "組版できません。ファイルを直すと、ここに表示されます。"],
  changed: ["Changed", "変更あり"],
  signOff: ["Sign off", "校了にする"],
  signed: ["✓ Signed off", "✓ 校了"],
  unsign: ["Withdraw the sign-off", "校了を取り消す"],
  lapsed: ["Changed after sign-off", "校了後に変更"],
  progress: ["{signed} of {count} signed off", "校了 {signed} / {count} ページ"],
  changedCount: ["{count} changed", "変更 {count} ページ"],

  search: ["Search", "検索"],
  searchFor: ["Reading or text", "読み・表記"],
  searchHelp: ["Finds readings that start with your words and entries that contain them. Variant kanji match each other. Combine with AND, OR, NOT and ( ).", "読みは前方一致、表記は部分一致で探します。異体字は区別しません。AND・OR・NOT と ( ) で組み合わせられます。"],
  found: ["{count} found", "{count} 件"],
  worklist: ["To check", "要確認"],
  everything: ["All", "すべて"],
  worklistKeys: ["↑ ↓ move · A accept · Enter fix", "↑ ↓ 移動　A 承認　Enter 修正"],
  worklistDone: ["Nothing is left to check.", "確認する項目はありません。"],
  accept: ["Accept", "承認"],
  accepted: ["Accepted: {heading}", "「{heading}」を承認しました"],
  mustFix: ["This cannot be accepted; it needs a correction.", "この項目は承認できません。訂正が必要です。"],
  "code-guessed-reading": ["Guessed readings", "推定した読み"],
  "code-look-alike": ["Look-alike characters", "形の似た文字"],
  "code-reading-mismatch": ["Reading against heading", "読みと表記の食い違い"],
  "code-reading-conflict": ["Two readings", "同じ表記に別の読み"],
  "code-near-duplicate": ["Near-duplicates", "表記のゆれ"],
  "code-dangling-reference": ["References to nothing", "参照先がない参照"],
  "code-reference-chain": ["Chained references", "参照の連鎖"],
  "code-reference-loop": ["Circular references", "参照の循環"],
  "code-page-past-end": ["Pages past the end", "本文にないページ"],
  "code-many-locators": ["Long strings of locators", "所在が多すぎる項目"],
  "code-lone-subentry": ["Lone sub-entries", "一つだけの子項目"],
  "code-no-locator": ["Entries without a locator", "所在のない項目"],
  "code-range-reversed": ["Ranges that run backwards", "前後が逆の範囲"],
  "code-missing-glyph": ["Missing glyphs", "欠字"],
  "code-correction-stale": ["Corrections that no longer apply", "適用できない訂正"],
  "code-editor-note": ["Notes", "メモ"],
  corrections: ["Corrections", "訂正"],
  noCorrections: ["No corrections yet. Click a line of the proof to make one.", "訂正はまだありません。校正刷りの行をクリックすると訂正できます。"],
  rounds: ["Rounds", "校了"],
  round: ["Proof {number}", "{name}校"],
  freeze: ["Freeze {round}", "{round}を確定"],
  freezeHelp: ["Keeps these pages as a PDF and starts the next round. Later changes are shown against them.", "いまのページを PDF で保存し、次の校に進みます。以後の変更は、この校と比べて表示します。"],
  freezeAsk: ["Freeze {round} and start {next}?", "{round}を確定して、{next}に進みますか。"],
  frozen: ["{round} is frozen", "{round}を確定しました"],
  since: ["Changes since {round}", "{round}からの変更"],
  noChanges: ["Nothing has changed.", "変更はありません。"],
  nextUnsigned: ["Next page to sign off", "次の未校了ページへ"],
  allSigned: ["Every page is signed off.", "すべてのページが校了です。"],
  "change-added": ["Added", "追加"],
  "change-removed": ["Removed", "削除"],
  "change-changed": ["Changed", "変更"],
  "change-moved": ["Moved", "移動"],

  pickLine: ["Click a line of the proof to see its records and correct it.", "校正刷りの行をクリックすると、元のレコードを確かめて訂正できます。"],
  heading: ["Heading", "見出し語"],
  reading: ["Filed by the reading", "排列に使った読み"],
  newReading: ["Reading", "読み"],
  locators: ["Locators", "所在"],
  guessed: ["guessed", "推定"],
  save: ["Correct", "訂正する"],
  saved: ["Corrected: {heading}", "「{heading}」を訂正しました"],
  nothingChanged: ["Nothing was changed.", "変更がありません。"],
  delete: ["Delete", "削除"],
  deleted: ["Deleted: {heading}", "「{heading}」を削除しました"],
  merge: ["Merge", "統合"],
  mergeInto: ["Merge into", "統合先の見出し語"],
  reference: ["Reference", "参照"],
  referTo: ["Refer to", "参照先の見出し語"],
  see: ["see", "を見よ"],
  seeAlso: ["see also", "をも見よ"],
  note: ["Note", "メモ"],
  noteText: ["Note (not printed)", "メモ（印刷されません）"],
  noted: ["Note left on {heading}", "「{heading}」にメモを残しました"],
  add: ["Add", "追加"],
  undo: ["Undo", "元に戻す"],
  undone: ["The correction was withdrawn.", "訂正を取り消しました。"],
  withdraw: ["Withdraw", "取り消す"],
  nowReads: ["It now reads", "現在の内容"],
  records: ["Records, with any corrections", "元のレコード（訂正を反映）"],
  readOnly: ["This line comes from the job or the style, so it is corrected there.", "この行はジョブかスタイルから作られています。そちらを直してください。"],

  keys: ["Keys", "キー操作"],
  keyTurn: ["Turn the page", "ページをめくる"],
  keyEntry: ["Next, previous entry", "次・前の項目"],
  keyEdit: ["Correct the entry", "項目を訂正"],
  keyZoom: ["Zoom in, out, fit", "拡大・縮小・全体"],
  keyBack: ["Leave a field", "入力欄から戻る"],

  dropTitle: ["Set an index", "索引を組む"],
  dropHere: ["Drop files of records here, or click to choose", "レコードのファイルをここにドロップするか、クリックして選んでください"],
  dropFormats: ["CSV, Excel, JSON, BibTeX, RIS, .idx, text…", "CSV、Excel、JSON、BibTeX、RIS、.idx、テキストなど"],
  dropFirst: ["Choose a file first.", "先にファイルを選んでください。"],
  kind: ["Kind", "種類"],
  style: ["Style", "体裁"],
  stage: ["Stage", "段階"],
  suited: ["To suit the kind", "種類に合わせる"],
  makePdf: ["Make the PDF", "PDF を作る"],
  "kind-subject": ["Subject index", "事項索引"],
  "kind-author": ["Author index", "著者索引"],
  "kind-title": ["Title index", "書名索引"],
  "kind-keyword": ["Keyword index", "キーワード索引"],
  "kind-keyword-stats": ["Keyword statistics", "キーワード統計"],
  "kind-kwic": ["KWIC index", "KWIC 索引"],
  "kind-kwoc": ["KWOC index", "KWOC 索引"],
  "kind-permuted": ["Permuted index", "順列索引"],
  "kind-thesaurus": ["Thesaurus", "シソーラス"],
  "kind-classified": ["Classified index", "分類索引"],
  "kind-catalogue": ["Catalogue", "目録"],
  "kind-relative": ["Relative index", "相関索引"],
  "kind-schedule": ["Classification schedule", "分類表"],
  "kind-wlsp": ["Word list by meaning", "分類語彙表"],
  "kind-text": ["Running text", "本文・凡例"],
};

const preferred = navigator.languages.find((tag) => /^(ja|en)\b/.test(tag)) ?? "en";
export const language = (localStorage.getItem("language") ?? preferred).startsWith("ja") ? "ja" : "en";

export const hasWord = (name) => Object.hasOwn(WORDS, name);

export function say(name, details = {}) {
  const wording = WORDS[name][language === "ja" ? 1 : 0];
  return wording.replace(/\{(\w+)\}/g, (_, key) => details[key].toLocaleString(language));
}

export const roundName = (number) =>
  say("round", { number, name: "初再三四五六七八九"[number - 1] ?? number });

/** Fills in the wording that the HTML asks for, and works the language button. */
export function translatePage() {
  document.documentElement.lang = language;
  for (const each of document.querySelectorAll("[data-say]")) each.textContent = say(each.dataset.say);
  for (const each of document.querySelectorAll("[data-label]")) {
    each.ariaLabel = say(each.dataset.label);
    if ("placeholder" in each) each.placeholder = each.ariaLabel;
    else if (each.matches("button")) each.title = each.ariaLabel;
  }
  document.getElementById("language").onclick = () => {
    localStorage.setItem("language", language === "ja" ? "en" : "ja");
    location.reload();
  };
}
