# What may follow a backslash. Any other name goes to LilyPond as it is.

# Dynamics: the level that each sounds as, and its help.
dynamics:
  ppppp: [ppppp, Dynamic]
  pppp: [pppp, Dynamic]
  ppp: [ppp, "Dynamic: as soft as possible"]
  pp: [pp, "Dynamic: very soft"]
  p: [p, "Dynamic: soft"]
  mp: [mp, "Dynamic: fairly soft"]
  mf: [mf, "Dynamic: fairly loud"]
  f: [f, "Dynamic: loud"]
  ff: [ff, "Dynamic: very loud"]
  fff: [fff, "Dynamic: as loud as possible"]
  ffff: [ffff, Dynamic]
  fffff: [fffff, Dynamic]
  fp: [fp, "Dynamic: loud, then soft at once"]
  sf: [sf, "Dynamic: a sudden accent"]
  sff: [sff, "Dynamic: a strong sudden accent"]
  sfp: [sfp, "Dynamic: a sudden accent, then soft"]
  sfz: [sfz, "Dynamic: a sudden accent"]
  fz: [fz, "Dynamic: a sudden accent"]
  rfz: [rfz, "Dynamic: reinforced"]
  sp: [sp, "Dynamic: suddenly soft"]
  spp: [spp, "Dynamic: suddenly very soft"]
  editF: [f, An editor's forte in brackets]
  editP: [p, An editor's piano in brackets]
  editPP: [pp, An editor's pianissimo in brackets]
  doux: [p, "French dynamic: soft"]
  fort: [f, "French dynamic: loud"]

articulations:
  accent: An accent; also \>
  arpeggio: Spreads the chord
  coda: A coda sign on the note
  downbow: Down-bow
  downmordent: Ornament
  downprall: Ornament
  espressivo: A swell on one note
  fermata: A pause
  fermataMarkup: A pause on a whole-bar rest
  flageolet: A harmonic circle
  halfopen: Half open
  lheel: Organ pedal, left heel
  lineprall: Ornament
  longfermata: A long pause
  ltoe: Organ pedal, left toe
  marcato: A strong accent; also \^
  mordent: A mordent
  open: An open string
  portato: Portato; also \_
  prall: A short trill
  pralldown: Ornament
  prallmordent: Ornament
  prallprall: A long trill
  prallup: Ornament
  prallupbefore: An up-prall in front of the note
  reverseturn: An inverted turn
  rheel: Organ pedal, right heel
  rtoe: Organ pedal, right toe
  shortfermata: A short pause
  signumcongruentiae: Marks where the voices of a canon meet
  snappizzicato: Snap pizzicato
  staccatissimo: A wedge; also `
  staccato: A dot; also .
  stopped: A plus sign; also \+
  ten: The word "ten."
  tenuto: A line; also _
  thumb: Thumb position
  trill: A trill
  turn: A turn
  upbow: Up-bow
  upmordent: Ornament
  upprall: Ornament
  varcoda: A square coda sign on the note
  verylongfermata: A very long pause

# Commands: an example of their arguments, and their help.
commands:
  key: [":D", Changes the key; a capital is major]
  time: [":3/4", Changes the metre]
  clef: [":bass", Changes the clef]
  pickup: [":4", Starts with an upbeat of this length]
  partial: [":4", A short bar of this length]
  tempo: [":Adagio", "A tempo in words, or 4=96; (4=96) is only for playback"]
  insertTimeSignature: [":4/4", "Changes the metre, and prints it even at the very end"]
  mode: [":score", What follows is only in the score or only in the part]
  nomode: ["", What follows is in score and part again]
  score: ["", What follows is only in the score]
  part: ["", What follows is only in the extracted part]
  all: ["", What follows is in score and part again]
  instr: ["", "The part's name above the staff, in scores"]
  break: ["", A new line]
  pageBreak: ["", A new page]
  partBreak: ["", A new line in the extracted part]
  scoreBreak: ["", A new line in the score]
  partPageBreak: ["", A new page in the extracted part]
  scorePageBreak: ["", A new page in the score]
  segno: ["", The sign that dal segno returns to]
  segnobottom: ["", "The sign that dal segno returns to, below the staff"]
  dalsegno: ["", Back to the sign]
  dalsegnoadlib: ["", Back to the sign if the players like]
  dacapo: ["", Back to the start]
  dacapoalfine: ["", "Back to the start, and on to Fine"]
  fine: ["", The end after a da capo or dal segno]
  finedellaparteprima: ["", Marks the end of the first part]
  rmark: ["", The next rehearsal letter]
  ficta: ["", Sets the next note's accidental above the staff]
  knee: ["", Bends the next beam between high and low notes]
  halfBarline: ["", A short barline]
  padbarlinebefore: ["", More room before the next barline]
  padbarlineafter: ["", More room after the next barline]
  sR: [":0.5", The next slur's ratio]
  sE: [":1", The next slur's eccentricity]
  sHL: [":4", The next slur's height limit]
  sHLE: [":4:1", The next slur's height limit and eccentricity]
  sP: [":1:2", The next slur's end positions]
  slur: [":_(,0.2)(,0.5)_", Moves the next slur's four control points]
  r: ["", Moves this hand's notes to the upper staff]
  l: ["", Moves this hand's notes to the lower staff]
  quote: [":flute1", "Another part's notes as a cue, over the rests that follow"]
  quoteWithClef: [":treble_8:tenore", "Another part's notes as a cue, in this clef"]
  unquote: ["", Ends the quote]
  cue: [":flute", Starts written-out cue notes with this label]
  cueWhile: ["", Ends the cue notes; the real music under them follows]
  cueEnd: ["", Ends the music under a cue]
  breathe: ["", A breath mark]
  parenthesize: ["", Puts the next note in brackets]
  stemUp: ["", Stems point up from here]
  stemDown: ["", Stems point down from here]
  stemNeutral: ["", Stems find their own direction again]
  slurDashed: ["", Slurs are dashed from here]
  slurSolid: ["", Slurs are solid again]
  noBreak: ["", No new line here]
  tiny: ["", Tiny notes from here]
  small: ["", Small notes from here]
  normalsize: ["", Notes of normal size again]
  mark: [":#7", A rehearsal mark with this number]
  footnote: [":\"#'(-1 . 1)\":\"\\\"text\\\"\"", A footnote on the next note]
  override: [":\"Stem.thickness = #3\"", Changes a LilyPond layout property]
  set: [":\"suggestAccidentals = ##t\"", Changes a LilyPond context property]
