# The words by which names are understood: see docs/names.md. Each list is divided by spaces.
# Latin words are compared in lower case and without a final period.
particles: >-
  van von vom zu zum zur der den ten ter te 't de del dela della delle degli dei des di da das do
  dos du la las le les lo los al el bin ibn ben af av op st
# With a capital and at the head of a name, these are given names: Van Morrison, Ben Jonson.
particles_also_given: van ben al del della bin di les
conjunctions: y e i  # Ortega y Gasset
suffixes: jr sr ii iii iv phd ph.d esq
# Romanised surnames that are written first as often as last, and are seldom given names.
surnames_first: >-
  ando aoki arai chiba endo fujii fujimoto fujita fujiwara fukuda goto hara harada hasegawa
  hashimoto hayashi hirano ikeda imai inoue ishida ishii ishikawa ito itoh itou iwasaki kaneko kato
  katoh katou kawabata kikuchi kimura kinoshita kobayashi kojima kondo kubo kudo maeda maruyama
  masuda matsuda matsui matsumoto matsuo mishima miura miyamoto miyazaki mori morita murakami murata
  nakagawa nakajima nakamura nakano nakayama natsume nishimura noguchi nomura oda oe ogawa ohno
  okada okamoto ono ota otsuka saito saitoh saitou sakai sakamoto sakurai sano sasaki sato satoh
  satou shibata shimizu sugawara sugiyama suzuki takada takagi takahashi takeda takeuchi tamura
  tanaka taniguchi uchida ueda ueno uno wada watanabe yamada yamaguchi yamamoto yamashita yamazaki
  yokoyama yoshida
# The same, but given names too: Yang Liu may be either way round.
surnames_also_given: >-
  abe cao chen deng gao guo hu huang li liu lu luo mao su wang wu xie xu yang zhang zhao zheng
  zhou zhu choi jeong kwon park cai chiang cui feng fu guan han jiang liang lin peng qian qin shen
  sun tang xi xiao yao yuan zeng
# In the middle of a name, these start a surname of two words: Gabriel García Márquez.
first_of_two_surnames: >-
  alvarez blasco castro diaz dominguez fernandez flores garcia gomez gonzalez gutierrez hernandez
  jimenez lopez martinez menendez morales moreno munoz ortega ortiz perez ramirez ramos rodriguez
  romero ruiz sanchez suarez torres vargas vazquez
roles:
  編: ed eds editor editors hrsg hg comp compiler
  訳: tr trans transl translator translators

bodies:
  # Values of `author_type`.
  types: body corporate organization organisation institution 団体 団体名 団体著者 機関 法人 組織
  # Any of these words makes a Latin name a body's.
  words: >-
    academy administration agency alliance assembly association associates authority
    board bureau center centre club collaboration college commission committee company
    conference congress consortium corporation council department dept division federation
    forum foundation fund gallery gesellschaft government group hospital initiative inst
    institut institute institution international laboratories laboratory labs library ministry
    museum national nations network office organisation organization parliament partners press
    program programme project publishers publishing research school secretariat service services
    société society sons survey systems team technologies union united univ universität
    université university
  # Also surnames, so they count only with `of`, or in a name of three words or more.
  doubtful_words: bank church court trust
  legal_forms: inc ltd co corp llc llp plc gmbh k.k
  # Anywhere in a Japanese name.
  marks: >-
    株式会社 有限会社 合同会社 (株) （株） ㈱ (有) （有） ㈲ (財) （財） ㈶ (社) （社） ㈳ (独) （独） 財団法人 社団法人
    行政法人 学校法人 大学 大學 学校 學校 研究所 研究会 研究室 委員会 協会 学会 学園 学院 新聞 編集部 編輯 事務所 教室 病院
    グループ プロジェクト センター チーム クラブ 倶楽部 ネットワーク フォーラム スタッフ オフィス スタジオ テレビ
  # At the end of a Japanese name.
  endings: >-
    会 會 社 課 班 団 團 隊 署 庁 廳 党 機構 組合 連盟 聯盟 連合 同盟 会議 會議 本部 学部 学科 講座 ゼミ 部門 官房
    基金 法人 銀行 金庫 書店 書房 書院 書籍 文庫 出版 印刷 放送 通信 電力 電機 電気 電工 電子 電鉄 鉄道 工業 重工 産業
    建設 製作所 製鉄 製鋼 製薬 化学 化成 自動車 商事 物産 不動産 証券 保険 生命 ガス 航空 開発 設計 企画 工房 総研 技研
    高校 高専 有志 議院 内閣 政府 試験場 工場 スクール サークル システム システムズ コンサルタント コンサルティング
  # These also end persons' names (服部, 春日局, 後鳥羽院), so Sudachi is asked about the rest.
  doubtful_endings: 部 局 所 室 院 省 館 府 科 係 掛 寮 塾 舎 校 軍 研 組 園
  # Persons whom those rules would take for bodies.
  persons: 堀口大学 堀口大學 和泉式部
