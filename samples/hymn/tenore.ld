4a\mf 4.c8c4ca ddcc ccdd 2.e
4c 4.b8c4dc caaf gagg 2.a
