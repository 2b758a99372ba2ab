# Japanese. en.yaml says what each key means.

concepts:
  severity: 影響度, 重大度, 重大性, 深刻度, 厳しさ, 重篤度, 致命度
  occurrence: 頻度, 発生度, 発生頻度, 発生率, 発生
  detection: 検出度, 検出, 検知度, 検知
  likelihood: 可能性, 確率
  monitoring: 監視
  rate: 故障率
  rpn: 危険優先数, リスク優先数
  criticality: 重要度, 危険度
  score: スコア
  mode: 故障モード, 不良モード
  failure: 故障, 不良, 不具合
  risk: リスク
  effect: 影響
  cause: 原因, 要因
  control: 管理, 予防
  action: 対策, 処置, 是正
  item: 項目, 工程, 部品, 品目, プロセス
  function: 要求, 機能
  number: 項番, 番号
  member: 評価者, メンバー
  after: 改善後, 対策後, 再評価
  before: 現行, 現状, 改善前, 対策前
  former: 前回
  rating: 評点
  summary: 平均, 合計
  other: 責任, 分類, 担当, 期限, 期日, 納期, 状況, 備考
  description: 内容
  filler: 潜在, 的, の, 数

present: 現行, 現状
aims: 目標
escape: 難

grades-plain:
  1-2: 非常に低い
  3-4: 低, 小, 低い
  5-6: 中, 中程度
  7-8: 高, 大, 高い
  9-10: 非常に高い
grades-severity:
  1: 無, なし
  2-3: 軽微
  7-8: 重大
  8-9: 致命的
  10: 破局的
grades-occurrence:
  1-2: まれ
  5-6: 時々
  9-10: 頻繁
grades-detection:
  3-4: 容易
  7-8: 困難
grades-ends:
  10: 最悪
scale-words: 段階
other-scales: 優先度
tallies: 数量, 件数
step-words: 段階
priority-low: 低
priority-medium: 中
priority-high: 高
prompts: 選択してください, 未選択

periods:
  year: 年
  month: 月
  hour: 時間
multiples:
  1e6: 百万

vague-dates: 至急, 来月

nothing: 無, なし, 無し, 特になし, 該当なし, 対象外, 不要, 対策不要, 対策なし, 未定

owners: 責任, 担当, 実施者
dates: 期限, 期日, 納期, 完了日, 予定日, 実施日, 目標日
targets: 目標, 期限, 期日, 納期, 予定
bare-targets: 目標
postponements: 延期, 変更
other-dates: 開始
taken: 実施した, 実施済, 実績
completions: 完了, 実施日
statuses: 状況, 進捗, ステータス
revisions: 改訂

work-remains: 未, 失敗, 一部, 見込, 対応中, 実施中, 検討中, 予定, 保留
states-late: 遅延
states-done: 完了, 済
work-done: した
states-dropped: 取消, 中止, 却下, 対象外, 該当なし
state-fillers: 対策, 実施, 対応, み, しました
"no": いいえ
yes: はい

examples: 記入例, 記載例
samples: 例, サンプル
instructions: 使い方, 記入方法
second-ratings: 改善後, 対策後, 再評価
outdated: 旧
summaries: まとめ

signatures: 注, 作成, 承認
legends: 凡例
footers: 備考
groupings: 区分
dittos: 同上

title-block-labels:
  part: 製品, 部品, 品名
  revision: 改訂
  date: 日付, 作成日
  revised: 改訂日
  team: チーム
  author: 作成者
title-block-methods: 故障モード
