// A chorale in one file: four voices with their words, and a figured bass.
// The tune is from the Genevan Psalter of 1551, and the words are Thomas Ken's.
- work:
  - title: Praise God, from whom all blessings flow
  - composer: Tune: Louis Bourgeois
- key: G
- time: 4/4
- pickup: 4
- midi_tempo: 4=76
- layout:
  - staff_size: 6mm

- part: soprano
4g' gfed gab\fermata
b bbag cba\fermata
g abag efg\fermata
d' bgac 2ba 2.g\fermata
> Praise God, from whom all bless-ings flow;
> praise him, all crea-tures here be-low;
> praise him a-bove, ye heav'n-ly host;
> praise Fa-ther, Son, and Ho-ly Ghost.

- part: alto
4d' ddbb bdd\fermata
d ddde edd\fermata
b dddb ccb\fermata
d ddde 2d4(dc) 2.b\fermata
> Praise God, from whom all bless-ings flow;
> praise him, all crea-tures here be-low;
> praise him a-bove, ye heav'n-ly host;
> praise Fa-ther, Son, and Ho-ly Ghost.

- part: tenore
4b bagf gfg\fermata
g ggfg ggf\fermata
g fgfg gag\fermata
g ggfa 2gf 2.g\fermata
> Praise God, from whom all bless-ings flow;
> praise him, all crea-tures here be-low;
> praise him a-bove, ye heav'n-ly host;
> praise Fa-ther, Son, and Ho-ly Ghost.

- part: basso
4g gdeb edg,\fermata
g' gb,de cgd'\fermata
e dg,d'e cag\fermata
b gbda 2dd 2.g,\fermata
> Praise God, from whom all bless-ings flow;
> praise him, all crea-tures here be-low;
> praise him a-bove, ye heav'n-ly host;
> praise Fa-ther, Son, and Ho-ly Ghost.

- part: continuo
4g gdeb edg,\fermata
g' gb,<6>de cgd'\fermata
e dg,d'e ca<6>g\fermata
b<6> gb<6>da 2d<64>d4<8><7> 2.g,\fermata
