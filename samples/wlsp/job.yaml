# The words are a selection made for this sample, in the layout of the 分類語彙表 database.
version: 1
parts:
  - {inputs: [words.txt], kind: wlsp, set: {paragraphs.wlsp-part.start: anywhere}}
  - {inputs: [words.txt], kind: subject, style: wlsp-index, title: 五十音索引}
  - {inputs: [words.txt], kind: subject, style: wlsp-reverse, title: 逆引き索引}
