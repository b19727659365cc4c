- key: D
- pickup: 4
- midi_tempo: 4=72
// The violins double the voices, so they need no files here.
- colla_parte:
  - soprano: violino1
  - alto: violino2
