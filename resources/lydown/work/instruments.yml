# Instruments in score order: [group, clef, sound, lowest and highest written MIDI key, semitones
# by which it sounds above what is written], then its other names without accents.
# The ranges are wide on purpose: a note outside one is nearly always a missed octave mark.
instruments:
  tromba: [brass, treble, trumpet, 48, 91, 0, trumpet, trompete, trompette, clarino, trombe]
  corno: [brass, treble, french horn, 34, 88, 0, horn, cor, french-horn, corno-da-caccia, corni]
  cornetto: [brass, treble, trumpet, 55, 88, 0, cornett, cornet, zink]
  trombone: [brass, bass, trombone, 28, 77, 0, posaune, sackbut, tromboni, bass-trombone]
  tuba: [brass, bass, tuba, 22, 67, 0, serpent]
  timpani: [brass, bass, timpani, 36, 60, 0, timpano, pauke, pauken, timbales, tamburi]
  ottavino: [woodwind, treble, piccolo, 60, 108, 12, piccolo, flauto-piccolo, petite-flute, pikkolo]
  flauto: [woodwind, treble, recorder, 53, 98, 0, recorder, blockflote, blockfloete, flauto-dolce, flute-a-bec]
  flute: [woodwind, treble, flute, 57, 98, 0, traverso, traversa, flauto-traverso, flote, floete, querflote, traversiere]
  oboe: [woodwind, treble, oboe, 56, 93, 0, hautbois, hoboe, oboi]
  oboe-d-amore: [woodwind, treble, oboe, 55, 90, 0, oboe-damore, hautbois-d-amour]
  oboe-da-caccia: [woodwind, alto, english horn, 52, 84, 0]
  corno-inglese: [woodwind, treble, english horn, 51, 91, 0, english-horn, cor-anglais, englischhorn]
  clarinetto: [woodwind, treble, clarinet, 48, 96, 0, clarinet, klarinette, clarinette, chalumeau, bass-clarinet]
  saxophone: [woodwind, treble, alto sax, 44, 91, 0, sassofono, saxophon, sax, alto-sax, tenor-sax, alto-saxophone, tenor-saxophone]
  violino: [strings, treble, violin, 55, 105, 0, violin, violine, violon, geige, violini, dessus]
  viola-d-amore: [strings, alto, viola, 45, 93, 0, viola-damore]
  viola: [strings, alto, viola, 48, 88, 0, viole, bratsche, violetta, taille, haute-contre, quinte]
  gamba: [gambas, alto, cello, 33, 81, 0, gambe, viol]
  viola-da-gamba: [gambas, bass, cello, 33, 81, 0, viole-de-gambe, basse-de-viole, bass-viol]
  soprano: [voices, treble, choir aahs, 55, 89, 0, sopran]
  canto: [voices, treble, choir aahs, 53, 89, 0, cantus, treble, discantus, mezzo, mezzo-soprano, mezzosoprano]
  voce: [voices, treble, choir aahs, 36, 89, 0, voice, voix, stimme, singstimme]
  alto: [voices, treble, choir aahs, 50, 81, 0, alt]
  contralto: [voices, treble, choir aahs, 48, 81, 0, altus, countertenor]
  tenore: [voices, treble_8, choir aahs, 43, 74, 0, tenor]
  baritono: [voices, bass, choir aahs, 38, 71, 0, baritone, bariton, baryton, bassus]
  basso: [voices, bass, choir aahs, 35, 69, 0, bass, basse]
  chitarra: [plucked, treble_8, acoustic guitar (nylon), 36, 88, 0, guitar, gitarre, guitare]
  mandolino: [plucked, treble, acoustic guitar (steel), 55, 96, 0, mandolin, mandoline]
  liuto: [plucked, treble_8, acoustic guitar (nylon), 28, 84, 0, lute, laute, luth]
  arpa: [keyboards, treble, orchestral harp, 23, 104, 0, harp, harfe, harpe]
  piano: [keyboards, treble, acoustic grand, 21, 108, 0, pianoforte, fortepiano, klavier, keyboard, clavier]
  cembalo: [keyboards, treble, harpsichord, 28, 91, 0, harpsichord, clavecin, clavicembalo, clavichord]
  celesta: [keyboards, treble, celesta, 36, 108, 12]
  fagotto: [basses, bass, bassoon, 31, 76, 0, fagott, bassoon, basson, bassono, fagotti, dulcian]
  controfagotto: [basses, bass, bassoon, 33, 72, -12, contrabassoon, kontrafagott, contrebasson]
  violoncello: [basses, bass, cello, 34, 88, 0, cello, violoncelle, violoncelli]
  violone: [basses, bass, contrabass, 28, 72, 0]
  contrabbasso: [basses, bass, contrabass, 35, 79, -12, contrabasso, contrabass, kontrabass, contrebasse, double-bass, doublebass]
  tiorba: [basses, bass, acoustic guitar (nylon), 28, 76, 0, theorbo, theorbe, chitarrone]
  organo: [basses, bass, church organ, 24, 96, 0, organ, orgel, orgue]
  continuo: [basses, bass, cello, 31, 79, 0, basso-continuo, bc, basse-continue, generalbass]

manual_beaming: [soprano, alto, tenore, basso]

# General MIDI's sounds in the order of their programs, as LilyPond spells them.
sounds: [acoustic grand, bright acoustic, electric grand, honky-tonk, electric piano 1, electric piano 2,
  harpsichord, clav, celesta, glockenspiel, music box, vibraphone, marimba, xylophone, tubular bells, dulcimer,
  drawbar organ, percussive organ, rock organ, church organ, reed organ, accordion, harmonica, concertina,
  acoustic guitar (nylon), acoustic guitar (steel), electric guitar (jazz), electric guitar (clean),
  electric guitar (muted), overdriven guitar, distorted guitar, guitar harmonics, acoustic bass,
  electric bass (finger), electric bass (pick), fretless bass, slap bass 1, slap bass 2, synth bass 1,
  synth bass 2, violin, viola, cello, contrabass, tremolo strings, pizzicato strings, orchestral harp, timpani,
  string ensemble 1, string ensemble 2, synthstrings 1, synthstrings 2, choir aahs, voice oohs, synth voice,
  orchestra hit, trumpet, trombone, tuba, muted trumpet, french horn, brass section, synthbrass 1, synthbrass 2,
  soprano sax, alto sax, tenor sax, baritone sax, oboe, english horn, bassoon, clarinet, piccolo, flute,
  recorder, pan flute, blown bottle, shakuhachi, whistle, ocarina, lead 1 (square), lead 2 (sawtooth),
  lead 3 (calliope), lead 4 (chiff), lead 5 (charang), lead 6 (voice), lead 7 (fifths), lead 8 (bass+lead),
  pad 1 (new age), pad 2 (warm), pad 3 (polysynth), pad 4 (choir), pad 5 (bowed), pad 6 (metallic),
  pad 7 (halo), pad 8 (sweep), fx 1 (rain), fx 2 (soundtrack), fx 3 (crystal), fx 4 (atmosphere),
  fx 5 (brightness), fx 6 (goblins), fx 7 (echoes), fx 8 (sci-fi), sitar, banjo, shamisen, koto, kalimba,
  bagpipe, fiddle, shanai, tinkle bell, agogo, steel drums, woodblock, taiko drum, melodic tom, synth drum,
  reverse cymbal, guitar fret noise, breath noise, seashore, bird tweet, telephone ring, helicopter, applause,
  gunshot]

# What stands at later systems where staves come and go. Other names are cut to three letters.
abbreviations: {tromba: Tr., trombone: Tbn., cornetto: Ctto., timpani: Timp., ottavino: Picc., flauto: Fl. d.,
  flute: Fl., oboe: Ob., oboe-d-amore: Ob. d’a., oboe-da-caccia: Ob. d. c., corno-inglese: C. ingl., clarinetto: Cl.,
  violino: Vl., viola: Va., viola-d-amore: Va. d’a., gamba: Gb., viola-da-gamba: Gb., soprano: S., alto: A.,
  contralto: A., tenore: T., basso: B., cembalo: Cemb., piano: Pno., fagotto: Fg., controfagotto: Cfg.,
  violoncello: Vc., violone: Vne., contrabbasso: Cb., continuo: B. c.}
