4d dfgd 2g4d\fermata
d gbg<6>a8<8><7> 2.d,\fermata
