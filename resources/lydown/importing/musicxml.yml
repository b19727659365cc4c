# What MusicXML's names, and the words in scores, mean to the importer.

# Elements that lydown has no word for, as the list of losses calls them.
left_out:
  accidental-mark: accidentals on ornaments
  accordion-registration: accordion registrations
  beat-repeat: repeat-beat signs (the notes are written out)
  bend: bends
  damp: damping signs
  damp-all: damping signs
  doit: jazz slides
  double-tongue: tonguing signs
  eyeglasses: eyeglasses
  falloff: jazz slides
  fingernails: fingernail signs
  frame: fretboard diagrams
  fret: fret numbers
  hammer-on: hammer-on and pull-off signs
  harp-pedals: harp pedal diagrams
  hole: woodwind holes
  image: pictures
  credit-image: pictures
  measure-repeat: repeat-bar signs (the bars keep what the file has in them)
  non-arpeggiate: brackets that forbid an arpeggio
  notehead: unusual or hidden note heads (usual ones are printed)
  other-direction: directions of the other program's own
  other-articulation: signs of the other program's own
  other-ornament: signs of the other program's own
  other-technical: signs of the other program's own
  other-notation: signs of the other program's own
  part-name-display: changes of a part's name
  percussion: percussion pictograms
  plop: jazz slides
  pull-off: hammer-on and pull-off signs
  scoop: jazz slides
  scordatura: scordatura
  slash: slash notation (the notes are written out)
  stress: stress signs
  string: string numbers
  swing: swing in playback
  symbol: symbols from a music font
  tap: tapping signs
  triple-tongue: tonguing signs
  unstress: stress signs

# Signs that have no row of their own in commands.yml, and the nearest that has.
nearest: {spiccato: staccatissimo, delayed-turn: turn, delayed-inverted-turn: reverseturn, vertical-turn: turn,
  inverted-vertical-turn: reverseturn, schleifer: prallupbefore, open: open}

heads: {x: cross, cross: cross, circle-x: circledcross, diamond: diamond, triangle: triangle, slash: slash}

barlines: {dotted: ":", dashed: ":", heavy: ".", light-light: "||", light-heavy: "|.", heavy-light: ".|",
  heavy-heavy: "..", tick: ",", short: ","}

chords: {major: "", minor: m, augmented: aug, diminished: dim, dominant: "7", major-seventh: maj7, minor-seventh: m7,
  diminished-seventh: dim7, augmented-seventh: aug7, half-diminished: m7b5, major-minor: m(maj7), major-sixth: "6",
  minor-sixth: m6, dominant-ninth: "9", major-ninth: maj9, minor-ninth: m9, dominant-11th: "11", major-11th: maj11,
  minor-11th: m11, dominant-13th: "13", major-13th: maj13, minor-13th: m13, suspended-second: sus2,
  suspended-fourth: sus4, power: "5", Neapolitan: "", Italian: 7(no5), French: 7b5, German: "7", Tristan: m7b5,
  pedal: 5(no5), dominant-seventh: "7"}

# Patterns. Words that hold one of these name a tempo.
tempos: [adagi\w+, allegr\w+, andant\w+, grave, larg(o|hetto|amente), "lent(o|ement)?", maestoso, moderato, prest(o|issimo),
  vivac\w+, vivo, tempo, mosso, moto, animato, agitato, sostenuto, langsam\w*, lebhaft\w*, schnell\w*, rasch\w*, bewegt\w*,
  "m[äa](ss|ß)ig", geschwind, "zeitma(ss|ß)", belebt\w*, "modéré(ment)?", "animé", vif, vite, mouvement, "slow(ly|er)?", "fast(er)?",
  moderately, lively, "quick(ly|er)?", brightly]
tempo_changes: [rit, ritard\w*, riten\w*, rall\w*, accel\w*, allarg\w*, stringendo, a +tempo, in tempo, mosso]

# A text on the page that starts with one of these names such a person.
lyricists: ['(words|text|lyrics|poem|poetry)(?= by|:)', 'paroles de', 'poésie de', '(text|worte|gedicht) von']
translators: ['tr(ans)?(?=\.)', transl\w*, english (words|version) by, übers\w*, traduction]
arrangers: [arr, arranged, 'arrangement(?= by|:)', bearb\w*]

# Fonts in which letters stand for signs, and the signs.
music_fonts: [maestro, petrucci, sonata, opus, opus std, helsinki, helsinki std, "engraver ?font ?set", jazz, finale maestro,
  broadway copyist, inkpen2, reprise]
music_letters: {p: p, f: f, P: mp, F: mf, π: pp, ¹: pp, ∏: ppp, ¸: ppp, ƒ: ff, Ä: ff, Ï: fff, ì: fff, S: sf, Z: fz, ß: sfz,
  §: sfz, Í: fp, ê: fp, b: ♭, "#": ♯, "n": ♮}
