4a' dcba 2b4a\fermata
a bdec 2.d\fermata
> Now greet the light of morn-ing,
> and let the sha-dows go.
