# Indonesian, for the main headers and actions only. en.yaml says what each key means.

concepts:
  severity: keparahan
  occurrence: kejadian
  detection: deteksi
  mode: mode kegagalan, moda kegagalan
  effect: akibat, efek
  cause: penyebab
  action: tindakan
  other: penanggung jawab, tanggal, tenggat

denials: tidak, belum

nothing: tidak ada, tidak berlaku, tidak perlu

owners: penanggung jawab
dates: tanggal, tenggat
targets: tenggat
statuses: status

states-open: terbuka
work-remains: dalam proses
states-done: selesai
states-dropped: dibatalkan, tidak berlaku
