# Captions, notes and terms were written for this sample, in the layout of NDC・MRDF10.
# They are not the text of the Nippon Decimal Classification.
version: 1
parts:
  - {inputs: [schedule.txt], kind: schedule, set: {paragraphs.ndc-class.start: anywhere}}
  - {inputs: [schedule.txt, index.txt], kind: relative, title: 相関索引}
