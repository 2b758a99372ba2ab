# Turkish. en.yaml says what each key means.

concepts:
  severity: şiddet*, ciddiyet*
  occurrence: oluşma*, oluşum*, ortaya çıkma
  detection: >-
    saptama, saptanabilirli*, tespit*, keşfedilebilirli*, keşif, fark edilebilirlik, farkedilebilirli*
  likelihood: olasıl*, ihtimal*, sıklık, sıklığı
  rpn: röf, rös, risk öncelik sayısı, risk öncelik değeri
  criticality: kritiklik
  mode: hata türü, hata türleri, hata tipi, hata modu, arıza modu, arıza türü
  failure: hata, hatanın, hatalar*, arıza*
  risk: tehlike
  effect: etki, etkisi, etkiler*
  cause: neden*, sebep*, sebebi
  control: kontrol, kontrolü, önleme, önleyici
  action: önlem, önlemler*, faaliyet*, aksiyon*, önerilen, tedbir*
  item: parça, bileşen, süreç, proses, işlem
  function: fonksiyon*, işlev*
  number: sıra
  after: yeni, sonra*, revize
  before: mevcut, önce, öncesi
  rating: değer*, derece*, puan*
  summary: toplam
  other: termin, sorumlu*, tarih*, durum
  description: açıklama, tanım*
  filler: olası, potansiyel

initials: SOK, SOT

grades-plain:
  1-2: çok düşük
  3-4: düşük
  5-6: orta
  7-8: yüksek
  9-10: çok yüksek
grades-severity:
  1-2: önemsiz
  2-3: hafif
  7-8: ciddi
  10: felaket
grades-occurrence:
  1-2: nadir
  5-6: bazen
  9-10: sık
grades-detection:
  3-4: kolay
  7-8: zor
denials: değil
scale-words: ölçek
and-words: ve
range-words: ila
prompts: seçin, seçiniz
hedges: şimdi, veya

months:
  1: ocak, oca
  2: şubat, şub
  3: mart
  4: nisan, nis
  5: mayıs
  6: haziran, haz
  7: temmuz, tem
  8: ağustos, ağu
  9: eylül, eyl
  10: ekim, eki
  11: kasım, kas
  12: aralık, ara
week-marks: hafta
vague-dates: hemen, hafta

nothing: yok, gerek yok, uygulanamaz

owners: sorumlu, sorumlusu
dates: termin, tarih, tarihi
targets: termin, hedef, planlanan
bare-targets: hedef
postponements: yeni, revize
other-dates: başlangıç
taken: alınan, gerçekleşen
completions: tamamlanma
statuses: durum, durumu
conjunctions: ve
revisions: revizyon

states-open: açık
work-remains: devam ediyor, beklemede, kısmen
states-late: gecikmiş
states-done: tamamlandı, kapalı, kapandı
work-done: eklendi, değiştirildi
states-dropped: iptal, iptal edildi, uygulanamaz
"no": hayır
yes: evet

samples: örnek
instructions: talimat
second-ratings: sonrası

sign-offs: hazırlayan, onaylayan
legends: ölçek

title-block-labels:
  title: başlık
  part: parça, ürün
  revision: revizyon
  date: tarih
  team: ekip
  author: hazırlayan
