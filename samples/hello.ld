// Welcome! Change a note, and the page on the right follows.
- work:
  - title: Ah! vous dirai-je, maman
  - composer: Traditional
- key: C
- time: 4/4
- tempo: Allegretto
- layout:
  - staff_size: 7mm

// A duration comes before its notes and stays in force.
// Each note is the nearest to the one before; ' and , move it by an octave.
4c'cg'g aa2g 4ffee dd2c
4g'gff ee2d 4ggff ee2d
4ccg'g aa2g 4ffee d8.(d6e)2c\fermata
