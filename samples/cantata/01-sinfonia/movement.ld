- key: D
- time: 4/4

// Global music: the tempos, metres and repeats of all parts, written once.
\tempo:Grave \tempo:(4=56)
(4): |: \tempo:Allegro \tempo:(4=126) \time:3/4
(end): :|
