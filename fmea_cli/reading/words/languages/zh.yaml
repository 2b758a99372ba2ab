# Chinese, simplified and traditional. en.yaml says what each key means.

concepts:
  severity: 严重度, 严重性, 严重程度, 严酷度, 严重, 嚴重度, 嚴重性, 嚴重程度, 嚴重
  occurrence: 发生度, 发生率, 发生频率, 发生概率, 发生, 频度, 發生度, 發生率, 發生, 頻度
  detection: 探测度, 探测, 检测度, 检测, 检出度, 侦测度, 难检度, 探測度, 探測, 偵測度, 偵測, 檢測, 難檢度, 檢出度
  likelihood: 概率, 频率, 可能性, 機率, 頻率
  monitoring: 监视, 监控, 監視
  beta: 故障影响概率
  alpha: 故障模式频数比
  rate: 故障率, 失效率
  time: 工作时间
  rpn: 风险顺序数, 风险优先数, 风险系数, 風險優先數, 風險係數
  score: 得分, 分数
  ap: 措施优先级
  mode: 失效模式, 故障模式, 失效形式
  failure: 失效, 故障, 不良
  risk: 风险, 風險
  effect: 后果, 影响, 效应, 後果, 影響, 效應
  cause: 原因, 起因, 机理, 機理
  control: 控制, 管制, 预防, 預防, 管理
  action: 措施, 建议, 建議, 對策, 对策, 改善方案, 改进方案
  item: 项目, 过程, 工序, 部件, 零件, 組件, 項目, 製程, 過程
  function: 功能, 要求
  neighbour: 下一较低级别, 工作要素
  id: 编号, 編號, 代码, 識別
  number: 序号, 序號, 項次, 项次
  member: 成员, 成員, 专家, 專家
  after: 改善后, 改进后, 措施后, 改善後, 措施後
  before: 现行, 現行, 现有, 現有, 改善前
  rating: 等级, 等級
  summary: 合计, 总计, 平均, 合計, 總計
  other: 负责, 責任, 责任, 負責, 日期, 备注, 備註, 分类, 分類, 状态, 狀態, 期限
  description: 描述, 名称, 内容
  filler: 潜在, 潛在, 的, 数, 數

present: 现行, 現行
aims: 目标, 目標
escape: 难, 難

grades-plain:
  1-2: 极低, 很低, 非常低, 極低
  3-4: 低, 较低, 較低, 小
  5-6: 中, 中等, 一般
  7-8: 高, 较高, 較高, 大
  9-10: 极高, 很高, 非常高, 極高
grades-severity:
  1: 无, 無
  1-2: 可忽略
  2-3: 轻微, 輕微
  7-8: 严重, 嚴重, 重大
  8-9: 致命
  10: 灾难, 灾难性, 災難性
grades-occurrence:
  1-2: 罕见
  3-4: 很少
  5-6: 偶尔
  7-8: 经常
  9-10: 频繁, 頻繁
grades-detection:
  3-4: 容易, 易
  7-8: 困难, 困難, 难
grades-ends:
  1: 最好, 最轻
  10: 最严重, 最差
denials: 不, 无
scale-words: 评分, 分制
other-scales: 优先级
tallies: 数量, 件数
range-words: 到, 至
priority-low: 低
priority-medium: 中
priority-high: 高
prompts: 请选择, 請選擇

periods:
  year: 年
  month: 月
  week: 周
  day: 天
  hour: 小时, 時間
multiples:
  1e6: 百万

vague-dates: 尽快, 立即, 月底

nothing: 无, 無, 暂无, 无需, 无措施, 无需措施, 無需, 不适用, 不適用, 待定

owners: 负责, 責任, 责任, 負責
dates: 日期, 期限, 完成时间, 完成時間, 完成日, 时限
targets: 目标, 目標, 计划, 計劃, 预计, 預計, 預定, 期限, 时限
bare-targets: 目标, 目標
postponements: 延期
other-dates: 开始, 開始
taken: 采取, 採取, 实际, 實際
completions: 完成
intended: 建议, 建議, 应, 應, 拟, 需
statuses: 状态, 狀態, 进度, 進度
revisions: 版本

states-open: 打开
work-remains: 未, 没, 待, 部分, 进行中, 進行中, 完成中, 计划, 失败, 失敗, 保留
states-late: 逾期
states-done: 完成, 关闭, 關閉, 結案
work-done: 已
states-dropped: 取消, 放弃, 不适用, 不適用, 接受风险
state-fillers: 已经
"no": 否
yes: 是

examples: 示例, 范例, 範例, 样例
samples: 例
instructions: 说明, 說明
second-ratings: 改善后, 改进后, 改善後
outdated: 旧
summaries: 汇总, 总结

signatures: 注, 备注, 编制, 审核, 批准, 核准
legends: 图例, 评分标准
footers: 备注, 備註, 说明
groupings: 类别, 類別
dittos: 同上

title-block-labels:
  title: 标题
  part: 产品, 零件, 项目, 製品, 品名
  number: 文件编号
  revision: 版本
  date: 日期
  revised: 修订日期
  team: 团队, 小组
  author: 编制
title-block-methods: 失效模式
