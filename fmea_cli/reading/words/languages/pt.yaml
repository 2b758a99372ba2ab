# Portuguese. en.yaml says what each key means.

concepts:
  severity: severidade, gravidade
  occurrence: ocorrência, oco, ocorr
  detection: detecção, deteção, detectabilidade
  likelihood: probabilidade, frequência
  consequence: consequência, impacto
  monitoring: monitoramento
  rate: taxa de falha
  rpn: npr, número de prioridade
  criticality: criticidade
  score: pontuação
  mode: modo
  failure: falha, defeito
  risk: risco
  effect: efeito
  cause: causa
  control: controles, prevenção
  action: ação, ações, recomendada, recomendação, mitigação
  item: componente, elemento, etapa, processo, operação, equipamento, sistema, fase
  function: função, requisito
  phase: modo de operação
  id: código
  member: membro, avaliador
  after: novo, nova, após, revisada, resultado
  before: atual, atuais, existente, antes
  former: anterior
  assigned: atribuído
  rating: valor
  summary: média
  other: responsável, prazo, estado
  description: descrição
  filler: de, potencial, potenciais

present: atual
aims: objetivo, alvo
per-time: por ano
kinds: tipo
escape: dificuldade
findability: detectabilidade

categories: categoria
level-prefixes: nível

grades-plain:
  1-2: muito baixo, muito baixa
  3-4: baixo, baixa
  5-6: moderado, moderada
  7-8: forte, alto, alta, elevado, elevada
  9-10: muito alto, muito alta
grades-severity:
  1: nenhum
  1-2: insignificante, desprezível
  2-3: menor, leve
  7-8: grave, maior
  8-9: crítico, crítica
  10: catastrófico, catastrófica
grades-occurrence:
  1: nunca, improvável
  1-2: raro, rara
  2-3: remoto, remota
  3-4: pouco provável
  5-6: possível, ocasional
  7-8: provável
grades-detection:
  1-2: muito fácil
  3-4: fácil
  7-8: difícil
  9-10: muito difícil
  10: impossível
grades-ends:
  1: melhor
  10: pior
comparisons:
  higher: maior
  lower: menor
  worse: pior
  better: melhor
denials: sem, nao
scale-words: escala
other-scales: prioridade
tallies: quantidade
about-all: todas
and-words: e
range-words: ate, até, do
equal-words: é
priority-low: baixa
priority-medium: média
priority-high: alta
prompts: selecione, selecionar, escolha
rate-words: de, em
hedges: ou, agora
counted-things: ano
numbered-things: etapa

per: por
periods:
  year: ano, anos
  month: meses, mês
  week: semana, semanas
  day: dia, dias
  hour: hora, horas
multiples:
  1e6: milhão

months:
  1: janeiro
  2: fevereiro, fev
  3: março
  4: abril, abr
  5: maio
  6: junho
  7: julho
  8: agosto, ago
  9: setembro, set
  10: outubro, out
  11: novembro
  12: dezembro
week-marks: semana
date-joiners: de
vague-dates: antes, semana

nothing: a definir, nenhum, nenhuma, nenhuma ação, não aplicável, não se aplica
nothing-endings: necessária

owners: responsável, responsabilidade, quem
dates: prazo, quando, data
targets: prevista, previsto, objetivo, prazo
bare-targets: objetivo
postponements: nova, revisada
taken: tomada, tomadas, realizada, realizadas
completions: conclusão
intended: a ser, a serem, da
statuses: estado, situação
action-lists: tarefas
revisions: revisão

states-open: aberto, aberta
work-remains: previsto, parcialmente, pendente, em andamento, em curso, falhou
states-late: vencido, vencida, atrasado, atrasada
states-done: >-
  terminado, finalizado, finalizada, realizado, realizada, implementado, implementada, concluído, concluída,
  fechado, fechada, feito
work-done: modificado, instalado
states-dropped: >-
  cancelado, cancelada, descartado, descartada, rejeitado, não aplicável, não se aplica, risco aceito
state-fillers: ação, em
"no": não
yes: sim

examples: exemplo
instructions: instruções
second-ratings: reavaliação, após
first-stages: antes, inicial
outdated: anterior
summaries: resumo
title-words: de

hints: descreva
formulas: calculado
connectives: de
sign-offs: elaborado por, aprovado por
signatures: página, assinatura, nota
legends: legenda, escala
footers: resumo, notas, observações
groupings: categoria

title-block-labels:
  title: título
  part: peça, produto, projeto, componente
  revision: revisão, versão
  revised: data de revisão
  team: equipe
  author: elaborado por, autor
title-block-fillers: de
