# A short piece for tests
title: Motet
subtitle: "\"Singet\""
composer: Nobody
parts:
  violoncello:
    source: continuo
    hide_figures: true
    breaks:
      - 02-aria
  organo:
    source: continuo
    no_part: true
movements:
  01-coro:
    midi_tempo: 98 4
score:
  hide_empty_staves: true
  order: [violino, soprano, alto, continuo]
  groups:
    - bracket: [soprano, alto]
macros:
  dotted: "(#8. #6)"
  stems: "\stemUp #4 \stemNeutral r8 #8\trill"
