- key: D
- mode: recitative
- midi_tempo: 4=66
- parts:
  // The bass players read the singer's line above their own.
  - continuo:
    - include_parts: soprano
  - violoncello:
    - include_parts: soprano
