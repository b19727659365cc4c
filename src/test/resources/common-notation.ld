// Not music: the notation of the centuries after Bach, for LilyPond to read and for the fuzzer to spoil.
- movement: 01-lines
- part: violino
4c'\p\< d e f\! 1g\>> \after:2 \pp\< \after:1 \! 4g\cresc a b c\f 2c\<:"poco a poco cresc." b 1a\sffz
\(4(cd) (ef)\) \line:"rit." 4gfed \endline 2c\startTrillSpan d 4e\stopTrillSpan \bracket:solo fga\endbracket
4c,\0 d\1 <eg>\2\4 c\glissando 2c' \breathe c, \caesura 2c\trem:16 4d\trem:32 e\trem:8 2c\tremto:16 e
2<c~eg> <cfa>\laissezVibrer 4c\repeatTie d\harmonic <eb'\harmonic> f\head:cross \heads:slash gg \heads:usual b\rest r
\ottava:1 4c'def \ottava:0 \tiny c,d \normalsize \!hideNotes e \!small f 8%c, 6%%def 8%g 6%=4 agfedc 2c
1d\trill $<6cd 1c\longfermata \rmark:B1 \time:3+2/8 \key:d:dorian 8defga 4.b4a
- movement: 02-roads
- pickup: 4
- part: soprano
|:*3 4c' \segno 2e"C"g"Am7/G"~ |*(1,3) 2g"F#m7b5" 4e"Bb7(#9)" |* 1g2"N.C.""Ebmaj7" *| 4cb \tocoda ag 1c, \dalsegnoalcoda \codastart (2cd) e f
> 1. While shep-herds watched _ _ dol-ce~a-mo__ _ re
>(2) 2. Fear not said _ he for might-y dread
- movement: 03-keys
- part: organo
r: 4<c'eg>\arpeggioup\|p\|< <cfa>\arpeggio <ceg>\arpeggiodown c 1c\|f\|>> \after:2 \|p 2c\unaCorda c
l: 2c\ped g'\ped 2c,\* c\sostenutoOn 2c\sostenutoOff c\ped \*
p: 1c, g' c,
