# Korean. en.yaml says what each key means.

concepts:
  severity: 심각도, 심각성, 치명도, 영향도
  occurrence: 발생도, 발생빈도, 발생
  detection: 검출도, 검출, 감지도, 탐지도
  likelihood: 빈도, 확률
  monitoring: 모니터링
  rate: 고장률
  rpn: 위험우선순위
  criticality: 위험도
  score: 점수
  ap: 조치우선순위
  mode: 고장형태, 고장모드, 고장유형
  failure: 고장, 불량
  risk: 리스크, 위험
  effect: 영향
  cause: 원인
  control: 관리, 예방
  action: 조치, 대책, 권고, 개선안, 개선방안
  item: 항목, 부품, 공정, 제품명, 초점요소
  function: 기능, 요구사항
  neighbour: 하위수준, 작업요소
  number: 번호, 순번
  member: 평가자
  after: 개선후, 조치후
  before: 현재, 개선전
  summary: 합계, 평균
  other: 책임자, 담당, 담당자, 완료일, 예정일, 목표일, 일자, 일정, 기한, 상태, 비고, 분류
  filler: 잠재적

present: 현재
aims: 목표

grades-plain:
  1-2: 매우 낮음
  3-4: 낮음, 하
  5-6: 보통, 중간, 중
  7-8: 높음, 상
  9-10: 매우 높음
grades-severity:
  1: 없음
  2-3: 경미
  7-8: 심각
  8-9: 치명적
grades-occurrence:
  5-6: 가끔
  9-10: 자주
grades-detection:
  3-4: 쉬움
  7-8: 어려움
scale-words: 척도
priority-low: 낮음
priority-medium: 중간
priority-high: 높음
prompts: 선택하세요

periods:
  hour: 시간

vague-dates: 즉시, 월말

nothing: 없음, 해당없음, 해당사항없음, 해당무, 불필요, 조치불필요, 미정

owners: 책임, 담당
dates: 완료일, 예정일, 목표일, 조치일, 실시일, 적용일, 마감일, 일자, 날짜, 기한, 기일, 납기, 일정
targets: 목표, 예정, 계획, 마감, 기한, 기일, 납기
bare-targets: 목표
postponements: 변경
other-dates: 시작, 작성
taken: 조치결과, 실적, 실제
completions: 완료, 조치일, 실시일
intended: 권고
statuses: 진행, 상태, 현황
conjunctions: 및
revisions: 개정

states-open: 진행
work-remains: 진행중, 검토중, 미완료, 미조치, 예정, 보류, 일부, 실패
states-late: 지연
states-done: 완료, 종결
work-done: 함
states-dropped: 취소, 해당없음, 해당사항없음, 불필요
state-fillers: 조치, 적용, 됨
"no": 아니오
yes: 예

examples: 예시, 작성예
samples: 예, 샘플
instructions: 작성방법
second-ratings: 개선후
summaries: 요약

signatures: 작성, 승인
legends: 범례
footers: 비고
groupings: 구분
dittos: 상동

title-block-labels:
  title: 제목
  part: 품명, 품번, 제품
  number: 문서번호
  revision: 개정
  date: 작성일, 일자
  revised: 개정일
  team: 팀
  author: 작성자
