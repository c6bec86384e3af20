# Variant kanji come from Unihan (collate/unihan_variants.py says how). This table corrects it.

# Sets that Unihan lacks or orders otherwise: the usual Japanese form, then its variants.
together:
  - 囲圍 閲閱 仮假 殻殼 岳嶽 缶罐 拠據 軽輕 欠缺 剣劒 糸絲 処處 尚尙 証證 台臺 痴癡 虫蟲
  - 鉄鐵 闘鬪鬭 徳悳 浜濱濵 瓶甁 弁辨瓣辯 豊豐 麺麵 予豫 余餘 戻戾 飲飮 姫姬 遥遙 尭堯
  - 槙槇 吉𠮷 土圡 松枩 桧檜 籠篭 鴎鷗 叱𠮟 剥剝 填塡 頬頰 掴摑 涜瀆 祷禱 繍繡 蝉蟬 醤醬
  - 蝋蠟 莱萊 焔焰 噛嚙 嘘噓 侠俠 繋繫 麹麴 蒋蔣 掻搔 騨驒 箪簞 顛顚 嚢囊 溌潑 醗醱 呑吞
  - 倶俱 諌諫 村邨 亘亙 巌巖 禄祿 穣穰 瑶瑤 凛凜 萌萠

# Characters in their own right, which Unihan would file under another.
apart: >-
  卍 厶 勹 冫 巛 攴 柩 鯰 蜑 綢 渫 燗 擶 娚 嚠 惷 柆 汴 仿 髣 髴 癨 磆 陜 瞹 笶 遉 葯 覈 鐚 瀁 洟
  寨 愬 讌 繙 鶫 樢 愽 碕 扑 賸 裊 菸 褲 勰 胭 饋 驩 讙 昜 悋 悽 懃 蘯 諠 酖 洒 凭 弉 獏 枦 箚 妝
