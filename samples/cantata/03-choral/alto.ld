4f' fagf 2g4f\fermata
f gfg8[eg] 2.f\fermata
> Now greet the light of morn-ing,
> and let the sha-dows go.
