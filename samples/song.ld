// A song with piano: hairpins, the pedal, tremolos, and two stanzas with first and second endings.
- work:
  - title: Who Has Seen the Wind?
  - lyricist: Christina Rossetti
- key: e
- time: 6/8
- instrument_names: hide
- layout:
  - staff_size: 6mm
  - system_count: 4

\tempo:Andantino:4.=50 S*2 |:*2 S*7 |* S |* S *| S*2

- part: voice
- beaming: manual
R*2
4b'\p 8g 4a\< 8b 4.e\>> 4&\! 8r
4c8b 4a8g 4.f 8&r b,\pp
4e\< 8f 4g8b 4d\mf 8c 4a8a
4b\>> 8e 4g,8f 2.e\p 2.e\p
R*2
> 1. Who has seen the wind? Nei-ther I nor you:
> But when the leaves hang trem--bling, The wind is pass-ing through.
>(2) 2. Who has seen the wind? Nei-ther you nor I:
>(2) But when the trees bow down their heads, The wind is pass-ing _ by.

- part: piano
r: 6r(g'\|p\|< befg f\|>> ebgbe)\! r(e,gbce d+bafd+b)
l: 2.<e,b'>\ped 4.<c'g'>\ped <bf'>\ped

r: 6r(begeb) r(ceaec) r(e\|< gbce g\|>> ecbge)\!
l: 4.<e,e'>\ped <ee'>\ped 2.<c'g'>\ped

r: 6r(ceaec) r(cefec) r(d+fbd+f afd+baf)
l: 4.<ae'>\ped a\ped 2.<bf'>\ped

r: 4.<b,e>\|pp\|<\tremto:32 g' <c,e>\|mp\tremto:32 a' <b,eg>\arpeggio\|>> <abd+>\arpeggio
l: 4.e\ped d c\ped d g,\ped b\ped

r: 6r\|p (g'befg febgbe) r\|p (g,befg febgbe)
l: 2.<e,b'>\ped <eb'>\ped

r: \ottava:1 6r(g\|>> befg fecafe) 2.<g+be>\|pp\arpeggio\fermata \ottava:0
l: \line:"rit." 2.<e'ac>\ped \endline <e,b'e>\ped\arpeggio\fermata \*
