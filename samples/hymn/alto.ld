4c'\mf 4.f8f4ed fffe fggg 2.g
4f 4.f8f4ff edc+d dccc 2.c
