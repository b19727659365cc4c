// A keyboard piece: r: and l: choose the hand, and each hand keeps its own place.
- work:
  - title: Minuet
  - subtitle: for a small harpsichord
- key: F
- time: 3/4
- midi_tempo: 4=116
- instrument_names: hide
- layout:
  - staff_size: 7mm

- part: cembalo
r: |:*2 4c''8(fe)(fc) 4d(8cb)4a 8bdcbag 4a\prall(8gf)4g
l: |:*2 2f4a 2b4f gec fdc

r: 4c8(fe)(fa) 4g(8ed)4c 8dfed4bh\trill |* 2.c |* 2.c *|
l: 4a'd,f 2e4a, fgg |* cge' |* cec *|

r: |: 4g'8(bg)(ec) 4f(8af)4c {8._6_}dcba4g 4a(8bc)4g
l: |: 2e4c 2a'4f bge 2f4e

r: 8%cde4fa 8gf4e6^d4c 1: 8db4ag\trill 2: 4ffe u: 2.<fac>\fermata :|
l: 4a,df 2b,4a bcc, 2.f\fermata :|
