// A work in a folder: this file holds what is true of all of it.
// Each subfolder is a movement, and each file in one is a part.
- work:
  - title: Morning Song
  - subtitle: A very small cantata
  - opus: Sample work

- score:
  - layout:
    - staff_size: 5.5mm

- parts:
  // The cellist has no files: the part is the continuo's notes without the figures.
  - violoncello:
    - source: continuo

- editions:
  - low:
    - work:
      - edition: A tone lower
    - transpose: d c
