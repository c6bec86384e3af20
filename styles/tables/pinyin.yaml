# Words of Chinese classics whose pinyin a modern dictionary gets wrong, in their usual Japanese
# forms. The longest match wins. A job adds its own with readings.dictionary.

# Only where a title starts with them: 傳 ends a title as "a commentary", and starts one as a verb.
first:
  伝: chuán
  楽: yuè
  長: cháng
  重: chóng
  校: jiào
  還: huán
  弾: tán
  査: zhā
  繆: miào
  翟: zhái
anywhere:
  楽府: yuè fǔ
  楽記: yuè jì
  楽書: yuè shū
  楽律: yuè lǜ
  礼楽: lǐ yuè
  伝: zhuàn
  伝習: chuán xí
  伝灯: chuán dēng
  伝奇: chuán qí
  伝家: chuán jiā
  伝心: chuán xīn
  長安: cháng ān
  長沙: cháng shā
  長江: cháng jiāng
  長慶: cháng qìng
  長編: cháng biān
  長短: cháng duǎn
  長生: cháng shēng
  長恨: cháng hèn
  曽: zēng
  単于: chán yú
  会稽: kuài jī
  論語: lún yǔ
  尉繚: wèi liáo
  尉遅: yù chí
  重修: chóng xiū
  重刊: chóng kān
  重訂: chóng dìng
  重校: chóng jiào
  校注: jiào zhù
  校勘: jiào kān
  校讐: jiào chóu
  大蔵: dà zàng
  道蔵: dào zàng
  般若: bō rě
  芸: yì
  沈: shěn
  仇: qiú
  伝法: chuán fǎ
  伝記: zhuàn jì
  楽天: lè tiān
  楽善: lè shàn
  楽全: lè quán
  伽藍: qié lán
  亀茲: qiū cí
  厦門: xià mén
  少室: shào shì
  召南: shào nán
  将苑: jiàng yuàn
  子: zǐ
