4.d8d4df<6>
4.g8g,4d'8rd
4ge2a
(4): 4d,\f rd a'ra, df<6>g 2a4f<6>
4g\p rg, f'<6>rd g<65>\f a<64>a,<53> 2.d
