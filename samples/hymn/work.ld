- work:
  - title: While Shepherds Watched
  - subtitle: Winchester Old
  - composer: Este’s Psalter, 1592
  - lyricist: Nahum Tate
- key: F
- time: 4/4
- pickup: 4
- midi_tempo: 4=88
- lyrics_source: soprano // the other voices sing the same words
- score:
  - order:
    - [soprano+alto, tenore+basso] // two voices on each staff
    - organo
  - layout:
    - staff_size: 6.5mm

=verses
3. “To you, in David’s town, this day
is born of David’s line
a Saviour, who is Christ the Lord;
and this shall be the sign:

4. “The heavenly babe you there shall find
to human view displayed,
all meanly wrapped in swathing bands,
and in a manger laid.”

5. Thus spake the seraph; and forthwith
appeared a shining throng
of angels praising God, who thus
addressed their joyful song:

6. “All glory be to God on high,
and to the earth be peace;
good will henceforth from heaven to men
begin and never cease.”
