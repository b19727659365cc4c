// A wind band: every part is typed as it sounds, and printed in its player's key.
// Change concert_pitch to true to read the score as it sounds.
- work:
  - title: Market Day
  - subtitle: for a small street band
- key: F
- instrument_names: show
- score:
  - concert_pitch: false
  - order:
    - [flute, clarinet, alto-sax]
    - [trumpet, horn, trombone, tuba]
    - drums
- macros:
  - stab: 4._8@.2r

\tempo:Bright:4=138 S |:*2 S*4 \rmark S*3 |* S |* S *| S*2

- part: flute
R"N.C." R"F" 2r"Dm7" 8r(a''\mf cd) 2.d"Gm7" 4r 2r"C7" 8r(g,\< bc)
4.c\f "F" 8a4&"F7/A" 8(ce-) 4d"Bb" 8(bd) 4.f"Bdim7" 8d 4c"F/C" 8(af) 4g"C7" 8(ag)
2f"F" r"C7" 4f"F" 8%(gab 4c.) r
8r"Gm7" 4d\> 8d. r"C7" 4e\> 8e. 1f"F6"\fermata

- part: clarinet
- instrument_key: B-
R*2 2r 8r(c''\mf ef) 2.f 4r 2r 8r(b,\< de)
4.f\f 8c4& 8(fa) 4f 8(df) 4.a- 8f 4f 8(ca) 4e' 8(fe)
2c r 4a 8%(bcd 4f.) r
8r 4f\> 8f. r 4g\> 8g. 1a\fermata

- part: alto-sax
- instrument_key: E-
R {stab}f'\mp ffe
2(f\mf e-) (fa-) (fe)
2fe 2.f4r
8r 4f\>\f 8f. r 4e\> 8e. 1f\fermata

- part: trumpet
- instrument_key: B-
R 4.c''\mf 8a4&8(gf) 4a8f4.d4r 4.b'8g4&8(fg) 4a8g4.c,4r
4.c'\f 8a4& 8(ce-) 4d 8(bd) 4.f 8d 4c 8(af) 4g 8(ag)
2f 4r8(ab) 2.f4r
8r 4b\> 8b. r 4c\> 8c. 1c\fermata

- part: horn
- instrument_key: F
R {stab}c'\mp cdb
2c\mf c dd cc
2cc 2.c4r
8r 4d\>\f 8d. r 4c\> 8c. 1d\fermata

- part: trombone
R {stab}a\mp abg
2a\mf a (bbh) (ab)
2ab 2.a4r
8r 4b\>\f 8b. r 4b\> 8b. 1a\fermata

- part: tuba
R 4f,\mf rcr dra'r grdr cc\< de
f\f rar brbhr crc,r
frce fcfr
8r 4g\>  8g. r 4c\> 8c. 1f,\fermata

// With entry: kit, f is the bass drum, c the snare, g the hi-hat, a' the crash, and e d a are toms.
- part: drums
- entry: kit
8c\f c6cccc 8eedd
8<fg>\mf g<cg>g<fg>g<cg>g <fg>g<cg>g<fg>g<cg>g+ <fg>g<cg>g<fg>g<cg>g <fg>g<cg>g 6c\< ceeddaa
8<fa'>\f g<cg>g<fg>g<cg>g <fg>g<cg>g<fg>g<cg>g+ <fg>g<cg>g<fg>g<cg>g
4<fa'>r 8cc6eeaa 4<fa'>r 8%cde4a
8f 4<ca'>\> 8c f 4<ca'>\> 8c 1a'\trem:32\fermata
