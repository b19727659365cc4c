# Instruments in score order: [group, clef, sound, lowest and highest written MIDI key, semitones
# by which it sounds above what is written], then its other names without accents.
# The clef `percussion` makes it unpitched: it is the set of its name in percussion.yml, or else the kit.
# The ranges are wide on purpose: a note outside one is nearly always a missed octave mark.
instruments:
  piccolo-trumpet: [brass, treble, trumpet, 52, 96, 0, tromba-piccola, piccolotrompete, trompette-piccolo]
  tromba: [brass, treble, trumpet, 48, 91, 0, trumpet, trompete, trompette, clarino, trombe]
  corno: [brass, treble, french horn, 34, 88, 0, horn, cor, french-horn, corno-da-caccia, corni]
  cornetto: [brass, treble, trumpet, 55, 88, 0, cornett, zink]
  cornet: [brass, treble, trumpet, 50, 88, 0, kornett, cornetta, cornet-a-pistons]
  flugelhorn: [brass, treble, trumpet, 50, 86, 0, fluegelhorn, flugel, flicorno]
  tenor-horn: [brass, treble, french horn, 34, 88, 0, alto-horn, althorn, tenorhorn]
  trombone: [brass, bass, trombone, 28, 77, 0, posaune, sackbut, tromboni, bass-trombone]
  euphonium: [brass, bass, tuba, 28, 86, 0, baritone-horn, baritonhorn, eufonio]
  tuba: [brass, bass, tuba, 22, 67, 0, serpent, sousaphone, ophicleide, cimbasso, basstuba]
  timpani: [brass, bass, timpani, 36, 60, 0, timpano, pauke, pauken, timbales, tamburi]
  ottavino: [woodwind, treble, piccolo, 60, 108, 12, piccolo, flauto-piccolo, petite-flute, pikkolo]
  flauto: [woodwind, treble, recorder, 53, 98, 0, recorder, blockflote, blockfloete, flauto-dolce, flute-a-bec]
  flute: [woodwind, treble, flute, 57, 98, 0, traverso, traversa, flauto-traverso, flote, floete, querflote, traversiere]
  alto-flute: [woodwind, treble, flute, 53, 98, 0, flauto-contralto, altflote, flute-alto]
  bass-flute: [woodwind, treble, flute, 47, 98, 0, bassflote, flute-basse]
  oboe: [woodwind, treble, oboe, 56, 93, 0, hautbois, hoboe, oboi]
  oboe-d-amore: [woodwind, treble, oboe, 55, 90, 0, oboe-damore, hautbois-d-amour]
  oboe-da-caccia: [woodwind, alto, english horn, 52, 84, 0]
  corno-inglese: [woodwind, treble, english horn, 51, 91, 0, english-horn, cor-anglais, englischhorn]
  clarinetto: [woodwind, treble, clarinet, 48, 96, 0, clarinet, klarinette, clarinette, chalumeau, clarinetti]
  basset-horn: [woodwind, treble, clarinet, 41, 91, 0, corno-di-bassetto, bassetthorn, cor-de-basset]
  alto-clarinet: [woodwind, treble, clarinet, 41, 96, 0, clarinetto-contralto, altklarinette, clarinette-alto]
  bass-clarinet: [woodwind, treble, clarinet, 33, 96, 0, clarinetto-basso, clarone, bassklarinette, clarinette-basse]
  contrabass-clarinet: [woodwind, treble, clarinet, 22, 91, 0, contra-alto-clarinet, kontrabassklarinette]
  soprano-sax: [woodwind, treble, soprano sax, 44, 93, 0, soprano-saxophone, sopransaxophon, sassofono-soprano, saxophone-soprano]
  alto-sax: [woodwind, treble, alto sax, 44, 91, 0, alto-saxophone, altsaxophon, sassofono-contralto, saxophone-alto]
  saxophone: [woodwind, treble, alto sax, 44, 91, 0, sassofono, saxophon, sax]
  tenor-sax: [woodwind, treble, alto sax, 44, 91, 0, tenor-saxophone, tenorsaxophon, sassofono-tenore, saxophone-tenor]
  baritone-sax: [woodwind, treble, baritone sax, 32, 91, 0, baritone-saxophone, bari-sax, baritonsaxophon, sassofono-baritono, saxophone-baryton]
  glockenspiel: [percussion, treble, glockenspiel, 53, 88, 24, campanelli]
  xylophone: [percussion, treble, xylophone, 53, 96, 12, xilofono, xylophon]
  vibraphone: [percussion, treble, vibraphone, 48, 96, 0, vibrafono, vibraphon, vibes]
  marimba: [percussion, treble, marimba, 36, 96, 0, marimbaphon]
  tubular-bells: [percussion, treble, tubular bells, 53, 84, 0, chimes, campane, rohrenglocken, cloches]
  triangle: [percussion, percussion, woodblock, 0, 127, 0, triangolo, triangel]
  castanets: [percussion, percussion, woodblock, 0, 127, 0, castagnette, kastagnetten, castagnettes]
  claves: [percussion, percussion, woodblock, 0, 127, 0]
  maracas: [percussion, percussion, woodblock, 0, 127, 0]
  guiro: [percussion, percussion, woodblock, 0, 127, 0]
  cowbell: [percussion, percussion, woodblock, 0, 127, 0]
  wood-blocks: [percussion, percussion, woodblock, 0, 127, 0, wood-block, woodblock, woodblocks, holzblock]
  tambourine: [percussion, percussion, woodblock, 0, 127, 0, tamburello, tamburin, tambour-de-basque]
  bongos: [percussion, percussion, woodblock, 0, 127, 0, bongo]
  congas: [percussion, percussion, woodblock, 0, 127, 0, conga]
  snare-drum: [percussion, percussion, woodblock, 0, 127, 0, snare, side-drum, tamburo, tamburo-militare, kleine-trommel, caisse-claire]
  tenor-drum: [percussion, percussion, woodblock, 0, 127, 0, field-drum, ruhrtrommel]
  cymbals: [percussion, percussion, woodblock, 0, 127, 0, cymbal, piatti, becken, cymbales]
  bass-drum: [percussion, percussion, woodblock, 0, 127, 0, gran-cassa, grancassa, grosse-trommel, grosse-caisse]
  tam-tam: [percussion, percussion, woodblock, 0, 127, 0, tamtam, gong]
  drums: [percussion, percussion, woodblock, 0, 127, 0, drum-kit, drum-set, drumkit, drumset, percussion, percussione, batteria, batterie, schlagzeug]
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
  bass-guitar: [plucked, bass_8, electric bass (finger), 23, 88, 0, electric-bass, e-bass]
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
  contrabbasso: [basses, bass, contrabass, 35, 79, -12, contrabasso, contrabass, kontrabass, contrebasse, double-bass, doublebass, string-bass]
  tiorba: [basses, bass, acoustic guitar (nylon), 28, 76, 0, theorbo, theorbe, chitarrone]
  organo: [basses, bass, church organ, 24, 96, 0, organ, orgel, orgue]
  continuo: [basses, bass, cello, 31, 79, 0, basso-continuo, bc, basse-continue, generalbass]

# What `instrument_key` means for an instrument. Of a key's octaves it takes the one that starts
# `from` so many semitones above the written note; without that, from a minor sixth below.
#   usual    the key that a new work gives it
#   concert  its clef at concert pitch
#   sound    a better sound than the name has always had, once it has a key
transposing:
  piccolo-trumpet: {usual: B-, from: 2}
  tromba: {usual: B-, from: -4}
  corno: {usual: F, from: -13}
  cornet: {usual: B-}
  flugelhorn: {usual: B-}
  tenor-horn: {usual: E-, from: -14}
  trombone: {from: -14}
  euphonium: {from: -14}
  tuba: {from: -26}
  alto-flute: {usual: G}
  bass-flute: {usual: C, from: -12, concert: treble_8}
  oboe-d-amore: {usual: A}
  corno-inglese: {usual: F}
  clarinetto: {usual: B-}
  basset-horn: {usual: F}
  alto-clarinet: {usual: E-, from: -9}
  bass-clarinet: {usual: B-, from: -20, concert: bass}
  contrabass-clarinet: {usual: B-, from: -27, concert: bass_8}
  soprano-sax: {usual: B-}
  alto-sax: {usual: E-, from: -9}
  saxophone: {usual: E-, from: -14}
  tenor-sax: {usual: B-, from: -14, concert: treble_8, sound: tenor sax}
  baritone-sax: {usual: E-, from: -26, concert: bass}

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
abbreviations: {tromba: Tr., corno: Cor., trombone: Tbn., cornetto: Ctto., timpani: Timp., ottavino: Picc.,
  flauto: Fl. d., flute: Fl., oboe: Ob., oboe-d-amore: Ob. d’a., oboe-da-caccia: Ob. d. c., corno-inglese: C. ingl., clarinetto: Cl.,
  violino: Vl., viola: Va., viola-d-amore: Va. d’a., gamba: Gb., viola-da-gamba: Gb., soprano: S., alto: A.,
  contralto: A., tenore: T., basso: B., cembalo: Cemb., piano: Pno., fagotto: Fg., controfagotto: Cfg.,
  violoncello: Vc., violone: Vne., contrabbasso: Cb., continuo: B. c.,
  piccolo-trumpet: Picc. Tr., cornet: Cnt., flugelhorn: Flhn., tenor-horn: T. Hn., euphonium: Euph.,
  alto-flute: A. Fl., bass-flute: B. Fl., basset-horn: B. Hn., alto-clarinet: A. Cl., bass-clarinet: B. Cl.,
  contrabass-clarinet: Cb. Cl., soprano-sax: S. Sax., alto-sax: A. Sax., tenor-sax: T. Sax., baritone-sax: B. Sax.,
  glockenspiel: Glock., tubular-bells: Bells, snare-drum: S. D., tenor-drum: T. D., bass-drum: B. D.,
  tambourine: Tamb., tam-tam: T.-t., drums: Dr., bass-guitar: B. Gtr.}
