# What may follow a backslash, in sections named for what their rows mean. Any other name goes to
# LilyPond as it is. The resolver, completion and help all read this table.
#
#   help     a line for completion and tooltips; a row with none is understood but not offered
#   example  its arguments, with their colons
#   is       which one of its kind it is
#   yields   a work whose includes or packages define this name keeps its own meaning. Every row
#            added after a release has it, so that old works keep their music
#   waits    a mark that, after a space, waits for the next note as a dynamic does

setting:
  key: {is: key, example: ":D", help: Changes the key; a capital is major}
  time: {is: time, example: ":3/4", help: Changes the metre}
  clef: {is: clef, example: ":bass", help: Changes the clef}
  pickup: {is: pickup, example: ":4", help: Starts with an upbeat of this length}
  partial: {is: pickup, example: ":4", help: A short bar of this length}
  instrumentKey: {is: instrument_key, example: ":A", yields: true, help: Changes the key of a transposing instrument}
bar_number:
  barnumber: {example: ":17", yields: true, help: Gives this bar that number}
tempo:
  tempo: {example: ":Adagio", help: "A tempo in words, or 4=96; (4=96) is only for playback"}
last_metre:
  insertTimeSignature: {example: ":4/4", help: "Changes the metre, and prints it even at the very end"}
mode:
  mode: {example: ":score", help: What follows is only in the score or only in the part}
  nomode: {is: all, help: What follows is in score and part again}
  score: {is: score, help: What follows is only in the score}
  part: {is: part, help: What follows is only in the extracted part}
  all: {is: all, help: What follows is in score and part again}
part_name:
  instr: {help: "The part's name above the staff, in scores"}
break:
  break: {is: line, help: A new line}
  pageBreak: {is: page, help: A new page}
part_break:
  partBreak: {is: line, help: A new line in the extracted part}
  partPageBreak: {is: page, help: A new page in the extracted part}
score_break:
  scoreBreak: {is: line, help: A new line in the score}
  scorePageBreak: {is: page, help: A new page in the score}
navigation:
  segno: {is: segno, help: The sign that dal segno returns to}
  segnobottom: {is: segno_below, help: "The sign that dal segno returns to, below the staff"}
  dalsegno: {is: dal_segno, help: Back to the sign}
  dalsegnoadlib: {is: dal_segno_ad_lib, help: Back to the sign if the players like}
  dalsegnoalfine: {is: dal_segno_al_fine, yields: true, help: "Back to the sign, and on to Fine"}
  dalsegnoalcoda: {is: dal_segno_al_coda, yields: true, help: "Back to the sign, and then to the coda"}
  dacapo: {is: da_capo, help: Back to the start}
  dacapoalfine: {is: da_capo_al_fine, help: "Back to the start, and on to Fine"}
  dacapoalcoda: {is: da_capo_al_coda, yields: true, help: "Back to the start, and then to the coda"}
  tocoda: {is: to_coda, yields: true, help: "Leave here for the coda, on the pass after the jump"}
  codastart: {is: coda, yields: true, help: The coda starts here}
  fine: {is: fine, help: The end after a da capo or dal segno}
  finedellaparteprima: {is: end_of_first_part, help: Marks the end of the first part}
rehearsal_mark:
  rmark: {help: "The next rehearsal letter, or one of your own: \\rmark:B1"}
numbered_mark:
  mark: {example: ":#7", help: A rehearsal mark with this number}
ficta:
  ficta: {help: Sets the next note's accidental above the staff}
short_barline:
  halfBarline: {help: A short barline}
beaming:
  autoBeamOn: {is: auto}
  autoBeamOff: {is: manual}
knee:
  knee: {help: Bends the next beam between high and low notes}
barline_room:
  padbarlinebefore: {is: "(-2 . 0)", help: More room before the next barline}
  padbarlineafter: {is: "(0 . 2)", help: More room after the next barline}
slur_shape:
  sR: {example: ":0.5", help: The next slur's ratio}
  sE: {example: ":1", help: The next slur's eccentricity}
  sHL: {example: ":4", help: The next slur's height limit}
  sHLE: {example: ":4:1", help: The next slur's height limit and eccentricity}
  sP: {example: ":1:2", help: The next slur's end positions}
  slur: {example: ":_(,0.2)(,0.5)_", help: Moves the next slur's four control points}
staff_change:
  r: {is: 1, help: Moves this hand's notes to the upper staff}
  l: {is: 2, help: Moves this hand's notes to the lower staff}
  staff: {example: ":3", yields: true, help: "Moves this hand's notes to that staff, counted from the top"}
quote:
  quote: {example: ":flute1", help: "Another part's notes as a cue, over the rests that follow"}
  quoteWithClef: {is: with_clef, example: ":treble_8:tenore", help: "Another part's notes as a cue, in this clef"}
quote_end:
  unquote: {help: Ends the quote}
cue:
  cue: {example: ":flute", help: Starts written-out cue notes with this label}
cue_while:
  cueWhile: {help: Ends the cue notes; the real music under them follows}
cue_from:
  cueFrom: {example: ":flute:2", yields: true, help: "Before an entry: a cue of so many bars from that part"}
no_cue:
  noCue: {yields: true, help: "Before an entry: no automatic cue here"}
cue_end:
  cueEnd: {help: Ends the music under a cue}
ottava:
  ottava: {example: ":1", yields: true, help: "An octave line: 1 is 8va, -1 is 8vb, 2 is 15ma, and 0 ends it"}
breath:
  breathe: {is: comma, yields: true, help: A breath mark}
  caesura: {is: caesura, yields: true, help: "A caesura: two strokes for a short silence"}
note_size:
  teeny: {is: teeny, yields: true}
  tiny: {is: tiny, yields: true, help: Tiny notes from here}
  small: {is: small, yields: true, help: Small notes from here}
  normalsize: {is: normal, yields: true, help: Notes of normal size again}
  large: {is: large, yields: true}
  huge: {is: huge, yields: true}
stem_direction:
  stemUp: {is: up, yields: true, help: Stems point up from here}
  stemDown: {is: down, yields: true, help: Stems point down from here}
  stemNeutral: {is: neutral, yields: true, help: Stems find their own direction again}
hidden_notes:
  hideNotes: {is: hidden, yields: true, help: Notes are played but not printed from here}
  unHideNotes: {yields: true, help: Notes are printed again}
heads:
  heads: {example: ":cross", yields: true, help: "Note heads from here: cross, circledcross, diamond, triangle, slash, harmonic or usual"}
  xNotesOn: {is: cross, yields: true}
  xNotesOff: {is: usual, yields: true}
  harmonicsOn: {is: harmonic, yields: true}
  harmonicsOff: {is: usual, yields: true}
head:
  head: {example: ":cross", yields: true, help: "The head of the note before: cross, circledcross, diamond, triangle or slash"}
  harmonic: {is: harmonic, yields: true, help: The diamond head of a harmonic}
placed_rest:
  rest: {yields: true, help: Makes the note before a rest at that height}
delay:
  after: {example: ":2", yields: true, help: The marks that follow stand so long after the start of the note before}

# LilyPond's own, which only change the look.
before_note:
  parenthesize: {help: Puts the next note in brackets}
  footnote: {example: ":\"#'(-1 . 1)\":\"\\\"text\\\"\"", help: A footnote on the next note}
  tweak: {}
property:
  set: {example: ":\"suggestAccidentals = ##t\"", help: Changes a LilyPond context property}
look:
  slurDashed: {help: Slurs are dashed from here}
  slurSolid: {help: Slurs are solid again}
  noBreak: {help: No new line here}
  override: {example: ":\"Stem.thickness = #3\"", help: Changes a LilyPond layout property}

# LilyPond's own, which would make it count time otherwise than we do. `is` tells what to write.
changes_time:
  repeat: {yields: true, is: "c\\trem:16 for a tremolo, and |: :| for a repeat"}
  alternative: {yields: true, is: "|:*2 … |* … |* … *|"}
  tuplet: {yields: true, is: 8%cde}
  times: {yields: true, is: 8%cde}
  scaleDurations: {yields: true, is: 4*2/3}
  shiftDurations: {yields: true, is: the durations themselves}
  grace: {yields: true, is: 6°c}
  appoggiatura: {yields: true, is: 8^c}
  acciaccatura: {yields: true, is: 8`c}
  slashedGrace: {yields: true, is: 8`c}
  afterGrace: {yields: true, is: $<6cd after the note}
  skip: {yields: true, is: s}
  cadenzaOn: {yields: true, is: "\\time:unmetered"}
  cadenzaOff: {yields: true, is: "the metre again, as in \\time:4/4"}
  compoundMeter: {yields: true, is: "\\time:3+2/8"}
  timeAbbrev: {yields: true, is: "\\time:3+2/8"}

# `velocity` holds from there on, `attack` is added for one note, and `as` sounds like another.
dynamic:
  ppppp: {velocity: 28, help: Dynamic}
  pppp: {velocity: 34, help: Dynamic}
  ppp: {velocity: 40, help: "Dynamic: as soft as possible"}
  pp: {velocity: 50, help: "Dynamic: very soft"}
  p: {velocity: 62, help: "Dynamic: soft"}
  mp: {velocity: 73, help: "Dynamic: fairly soft"}
  mf: {velocity: 84, help: "Dynamic: fairly loud"}
  f: {velocity: 98, help: "Dynamic: loud"}
  ff: {velocity: 110, help: "Dynamic: very loud"}
  fff: {velocity: 119, help: "Dynamic: as loud as possible"}
  ffff: {velocity: 124, help: Dynamic}
  fffff: {velocity: 127, help: Dynamic}
  fp: {velocity: 62, attack: 40, help: "Dynamic: loud, then soft at once"}
  sf: {attack: 20, help: "Dynamic: a sudden accent"}
  sff: {attack: 20, help: "Dynamic: a strong sudden accent"}
  sfp: {velocity: 62, attack: 40, help: "Dynamic: a sudden accent, then soft"}
  sfz: {attack: 20, help: "Dynamic: a sudden accent"}
  fz: {attack: 20, help: "Dynamic: a sudden accent"}
  rfz: {attack: 20, help: "Dynamic: reinforced"}
  sp: {velocity: 62, help: "Dynamic: suddenly soft"}
  spp: {velocity: 50, help: "Dynamic: suddenly very soft"}
  editF: {as: f, help: An editor's forte in brackets}
  editP: {as: p, help: An editor's piano in brackets}
  editPP: {as: pp, help: An editor's pianissimo in brackets}
  doux: {as: p, help: "French dynamic: soft"}
  fort: {as: f, help: "French dynamic: loud"}
  "n": {velocity: 16, yields: true, help: "Dynamic: niente, nothing"}
  pf: {velocity: 90, yields: true, help: "Dynamic: poco forte"}
  rf: {attack: 20, yields: true, help: "Dynamic: reinforced"}
  sffz: {attack: 30, yields: true, help: "Dynamic: a strong sudden accent"}
  ffz: {attack: 30, yields: true, help: "Dynamic: a strong sudden accent"}
  sfpp: {velocity: 50, attack: 50, yields: true, help: "Dynamic: a sudden accent, then very soft"}
  sfzp: {velocity: 62, attack: 40, yields: true, help: "Dynamic: a sudden accent, then soft"}
  fzp: {velocity: 62, attack: 40, yields: true, help: "Dynamic: a sudden accent, then soft"}
  fpp: {velocity: 50, attack: 50, yields: true, help: "Dynamic: loud, then very soft at once"}
  ffp: {velocity: 62, attack: 50, yields: true, help: "Dynamic: very loud, then soft at once"}
  mfp: {velocity: 62, attack: 22, yields: true, help: "Dynamic: fairly loud, then soft at once"}

# `held` is the share of the note that sounds. LilyPond has each under the same name.
articulation:
  accent: {musicxml: articulations/accent, accented: true, help: An accent; also \>}
  coda: {help: A coda sign on the note}
  downbow: {musicxml: technical/down-bow, help: Down-bow}
  espressivo: {musicxml: articulations/soft-accent, help: A swell on one note}
  flageolet: {musicxml: technical/harmonic, help: A harmonic circle}
  halfopen: {musicxml: technical/half-muted, help: Half open}
  lheel: {musicxml: technical/heel, help: "Organ pedal, left heel"}
  ltoe: {musicxml: technical/toe, help: "Organ pedal, left toe"}
  marcato: {musicxml: articulations/strong-accent, accented: true, help: A strong accent; also \^}
  open: {musicxml: technical/open-string, help: An open string}
  portato: {musicxml: articulations/detached-legato, held: 0.75, help: Portato; also \_}
  rheel: {musicxml: technical/heel, help: "Organ pedal, right heel"}
  rtoe: {musicxml: technical/toe, help: "Organ pedal, right toe"}
  signumcongruentiae: {help: Marks where the voices of a canon meet}
  snappizzicato: {musicxml: technical/snap-pizzicato, help: Snap pizzicato}
  staccatissimo: {musicxml: articulations/staccatissimo, held: 0.25, help: A wedge; also `}
  staccato: {musicxml: articulations/staccato, held: 0.5, help: A dot; also .}
  stopped: {musicxml: technical/stopped, help: A plus sign; also \+}
  ten: {help: The word "ten."}
  tenuto: {musicxml: articulations/tenuto, help: A line; also _}
  thumb: {musicxml: technical/thumb-position, help: Thumb position}
  upbow: {musicxml: technical/up-bow, help: Up-bow}
  varcoda: {help: A square coda sign on the note}

# `steps` are the quick notes, counted in the key from the written one.
ornament:
  trill: {musicxml: trill-mark, steps: [0, 1], goes_on: true, help: A trill}
  mordent: {musicxml: mordent, steps: [0, -1], help: A mordent}
  prall: {musicxml: inverted-mordent, steps: [0, 1], help: A short trill}
  prallprall: {musicxml: shake, steps: [0, 1, 0, 1], help: A long trill}
  prallmordent: {steps: [0, 1, 0, -1], help: A trill that ends in a mordent}
  turn: {musicxml: turn, steps: [1, 0, -1], help: A turn}
  reverseturn: {musicxml: inverted-turn, steps: [-1, 0, 1], help: An inverted turn}
  upprall: {steps: [-1, 0, 1, 0, 1], help: A trill that starts from below}
  downprall: {steps: [1, 0, -1, 0, 1], help: A trill that starts from above}
  upmordent: {steps: [-1, 0, 1, 0, 1, 0, -1], help: "A trill from below, with a mordent"}
  downmordent: {steps: [1, 0, -1, 0, 1, 0, -1], help: "A trill from above, with a mordent"}
  prallup: {steps: [1, 0, 1, 0, -1], help: A trill with a hook that rises}
  pralldown: {steps: [1, 0, 1, 0, 1], help: A trill with a hook that falls}
  lineprall: {steps: [1, 1, 0, 1], help: A trill that leans on its first note}
  prallupbefore: {steps: [-2, -1], help: An up-prall in front of the note}
  haydnturn: {musicxml: haydn, steps: [1, 0, -1], yields: true, help: Haydn's turn}
  slashturn: {steps: [-1, 0, 1], yields: true, help: A turn with a stroke}
fermata:
  fermata: {is: usual, help: A pause}
  fermataMarkup: {is: usual, help: A pause on a whole-bar rest}
  veryshortfermata: {is: very_short, yields: true, help: A very short pause}
  shortfermata: {is: short, help: A short pause}
  longfermata: {is: long, help: A long pause}
  verylongfermata: {is: very_long, help: A very long pause}
arpeggio:
  arpeggio: {is: plain, help: Spreads the chord}
  arpeggioup: {is: arrow_up, yields: true, help: "Spreads the chord upward, with an arrow"}
  arpeggiodown: {is: arrow_down, yields: true, help: "Spreads the chord downward, with an arrow"}
link:
  glissando: {is: glissando, yields: true, help: A slide to the next note}
  laissezVibrer: {is: tie_leaving, yields: true, help: "Half a tie after the note: let it ring"}
  repeatTie: {is: tie_arriving, yields: true, help: Half a tie before the note}
  noBeam: {is: no_beam, yields: true, help: The note keeps its flag}
tremolo:
  trem: {example: ":16", yields: true, help: The note before is a tremolo in this value}
  tremto: {is: with_next, example: ":16", yields: true, help: The note before alternates with the next in this value}

# `words` are printed at the start, unless an argument gives others.
line_start:
  cr: {is: swell, trend: louder, yields: true, help: A crescendo hairpin starts; also \<}
  decr: {is: swell, trend: softer, yields: true, help: A diminuendo hairpin starts; also \>>}
  cresc: {is: swell, trend: louder, words: cresc., yields: true, help: '"cresc." with dashes'}
  decresc: {is: swell, trend: softer, words: decresc., yields: true, help: '"decresc." with dashes'}
  dim: {is: swell, trend: softer, words: dim., yields: true, help: '"dim." with dashes'}
  startTrillSpan: {is: trill, yields: true, help: A trill line starts}
  line: {is: text, example: ":rit.", waits: true, yields: true, help: "Words with dashes, up to \\endline"}
  startTextSpan: {is: text, yields: true}
  bracket: {is: bracket, waits: true, yields: true, help: "A bracket up to \\endbracket; it may have words: \\bracket:solo"}
  startGroup: {is: bracket, yields: true}
  ped: {is: sustain, waits: true, yields: true, help: "The pedal goes down, or is changed; \\* releases it"}
  sustainOn: {is: sustain, yields: true, help: The pedal goes down; also \ped}
  sostenutoOn: {is: sostenuto, yields: true, help: The sostenuto pedal goes down}
  unaCorda: {is: una_corda, yields: true, help: The soft pedal goes down}
line_end:
  endcr: {is: swell, yields: true, help: The hairpin ends; also \!}
  enddecr: {is: swell, yields: true, help: The hairpin ends; also \!}
  endcresc: {is: swell, yields: true}
  enddecresc: {is: swell, yields: true}
  enddim: {is: swell, yields: true}
  stopTrillSpan: {is: trill, yields: true, help: The trill line ends}
  endline: {is: text, waits: true, yields: true, help: The dashes end}
  stopTextSpan: {is: text, yields: true}
  endbracket: {is: bracket, yields: true, help: The bracket ends with the note before}
  stopGroup: {is: bracket, yields: true}
  sustainOff: {is: sustain, yields: true, help: The pedal is released; also \*}
  sostenutoOff: {is: sostenuto, yields: true, help: The sostenuto pedal is released}
  treCorde: {is: una_corda, yields: true, help: The soft pedal is released}

editorial:
  editNote: {is: note, yields: true, help: "The note or rest before is the editor's: in parentheses"}
  editAccidental: {is: accidental, yields: true, help: "Its accidental is the editor's: in brackets"}
  editTie: {is: tie, yields: true, help: "The tie from the note before is the editor's: dashed"}
  editSlur: {is: slur, yields: true, help: "The slur from the note before is the editor's: dashed"}
  editDynamic: {is: dynamic, yields: true, help: "Its dynamic or hairpin is the editor's: in brackets, or dashed"}
  editSign: {is: sign, yields: true, help: "Its articulations and ornaments are the editor's: in brackets"}
remark:
  remark: {example: ":\"Source B has g\"", yields: true, help: A critical note on the note before}

# LilyPond's own, which it attaches to the note before.
attached:
  bendAfter: {yields: true}
  breakDynamicSpan: {yields: true}
  episemInitium: {yields: true}
  episemFinis: {yields: true}
  finger: {yields: true}
  henzelongfermata: {yields: true}
  henzeshortfermata: {yields: true}
  rightHandFinger: {yields: true}
