4d dfgd 2g4d\fermata
d gbga 2.d,\fermata
> Now greet the light of morn-ing,
> and let the sha-dows go.
