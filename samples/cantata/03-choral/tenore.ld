4d' aadd 2d4d\fermata
d ddba 2.a\fermata
> Now greet the light of morn-ing,
> and let the sha-dows go.
