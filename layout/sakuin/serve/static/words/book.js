// Words for the book beside the index.

// prettier-ignore
export const BOOK = {
  readingBook: ["Reading the book…", "本文を読み込んでいます…"],
  book: ["The book", "本文"],
  dropBook: ["Drop the book's PDF", "本文の PDF をここにドロップ"],
  bookHelp: ["You can then check pages against the book, and take terms from it.", "本文を見ながらページを確かめたり、索引語を拾ったりできるようになります。"],
  inBook: ["In the book:", "本文を見る"],
  showInBook: ["Show p. {folio} of the book", "本文の {folio} ページを見る"],
  previousPage: ["Previous page", "前のページ"],
  nextPage: ["Next page", "次のページ"],
  bookFolio: ["Page", "ページ"],
  selectHelp: ["Drag over words to add them. Keys: arrows, Shift and arrows, Enter.", "文字をなぞると項目にできます（キーでは矢印、Shift＋矢印、Enter）。"],
  addSelected: ["Add “{text}” to the index", "「{text}」を索引に追加"],

  pagesTab: ["Pages", "ページ"],
  pickForPages: ["Click an entry of the proof to see the pages that have its term.", "校正刷りの項目をクリックすると、その語が出てくるページを一覧します。"],
  candidateKeys: ["Y take · N leave · ↑ ↓ move\nJ K next, previous entry", "Y 採る　N 採らない　↑ ↓ 移動\nJ K 次・前の項目"],
  noCandidates: ["The term is not in the book.", "この語は本文に見つかりません。"],
  take: ["Take", "採る"],
  taken: ["✓ Taken", "✓ 採用"],
  likely: ["likely", "有力"],
  notOnPage: ["The term is not on this page.", "このページには見つかりません。"],

  proposalsTab: ["Proposed terms", "索引語の候補"],
  proposing: ["Reading the book for terms…", "本文から候補を探しています…"],
  people: ["People", "人名"],
  addProposals: ["Add {count} to the index", "選んだ {count} 語を索引に追加"],
  addedMany: ["Added {count} entries.", "{count} 項目を追加しました。"],

  editionTab: ["New edition", "改版"],
  dropEdition: ["Drop the new edition's PDF", "新しい版の PDF をここにドロップ"],
  editionHelp: ["The pages are carried over to it. Nothing changes until you have looked.", "索引のページを新しい版に合わせます。結果を確かめるまで、索引は変わりません。"],
  carried: ["In {name}, {moved} entries move, {unchanged} stay, and {doubtful} are doubtful.", "{name} では、{moved} 項目のページが動き、{unchanged} 項目はそのままです。確認が必要な項目は {doubtful} 件です。"],
  oldEdition: ["Old", "旧版"],
  newEdition: ["New", "新版"],
  newPages: ["Pages in the new edition", "新しい版でのページ"],
  looked: ["Checked", "確認済み"],
  doubtsHelp: ["Those that you leave unchecked stay under To check.", "確認しなかった項目は「要確認」に残ります。"],
  doubtNote: ["Check the pages in the new edition (were {was}): {why}", "新しい版でのページを確認（旧版では {was}）：{why}"],
  takeEdition: ["Go over to it", "新しい版に切り替える"],
  editionTaken: ["The book is now {name}.", "本文を {name} に切り替えました。"],
};
