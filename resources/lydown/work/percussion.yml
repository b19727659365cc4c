# Unpitched instruments: the lines of the staff, and each drum as [name, General MIDI key, the note
# at whose place it stands in the treble clef, its head, what is typed for it under `entry: kit`].
# The first drum at a place is played by any head that no other drum there has.
kit:
  lines: 5
  drums:
    - [Bass drum, 36, F4, usual, f]
    - [Snare drum, 38, C5, usual, c]
    - [Side stick, 37, C5, cross, c+]
    - [High tom, 50, E5, usual, e]
    - [Cowbell, 56, E5, triangle, e+]
    - [Wood block, 76, E5, cross, e-]
    - [Middle tom, 47, D5, usual, d]
    - [Low tom, 45, B4, usual, b]
    - [Tambourine, 54, B4, cross, b+]
    - [Floor tom, 43, A4, usual, a]
    - [Low floor tom, 41, G4, usual, "g,"]
    - [Second bass drum, 35, E4, usual, "e,"]
    - [Hi-hat, 42, G5, cross, g]
    - [Open hi-hat, 46, G5, circledcross, g+]
    - [Pedal hi-hat, 44, D4, cross, "d,"]
    - [Ride cymbal, 51, F5, cross, "f'"]
    - [Ride bell, 53, F5, diamond, "f+'"]
    - [Crash cymbal, 49, A5, cross, "a'"]
    - [Triangle, 81, A5, triangle, "a+'"]
    - [Second crash cymbal, 57, B5, cross, "b'"]
    - [China cymbal, 52, B5, circledcross, "b+'"]
    - [Splash cymbal, 55, C6, cross, "c'"]
snare-drum: {lines: 1, drums: [[Snare drum, 38, B4, usual, b], [Side stick, 37, B4, cross, b+]]}
tenor-drum: {lines: 1, drums: [[Tenor drum, 45, B4, usual, b]]}
bass-drum: {lines: 1, drums: [[Bass drum, 35, B4, usual, b]]}
cymbals: {lines: 1, drums: [[Cymbals, 57, B4, usual, b]]}
# General MIDI has no tam-tam; this cymbal is the nearest.
tam-tam: {lines: 1, drums: [[Tam-tam, 52, B4, usual, b]]}
triangle: {lines: 1, drums: [[Triangle, 81, B4, usual, b], [Muted triangle, 80, B4, cross, b+]]}
tambourine: {lines: 1, drums: [[Tambourine, 54, B4, usual, b]]}
cowbell: {lines: 1, drums: [[Cowbell, 56, B4, usual, b]]}
claves: {lines: 1, drums: [[Claves, 75, B4, usual, b]]}
# Nor has it castanets.
castanets: {lines: 1, drums: [[Castanets, 75, B4, usual, b]]}
maracas: {lines: 1, drums: [[Maracas, 70, B4, usual, b]]}
guiro: {lines: 1, drums: [[Guiro, 73, B4, usual, b]]}
wood-blocks: {lines: 1, drums: [[High wood block, 76, C5, usual, c], [Low wood block, 77, A4, usual, a]]}
bongos: {lines: 1, drums: [[High bongo, 60, C5, usual, c], [Low bongo, 61, A4, usual, a]]}
congas: {lines: 1, drums: [[High conga, 63, C5, usual, c], [Low conga, 64, A4, usual, a]]}
