4f'\mf 4.a8a4gf bbag accbh 2.c
> 1. While shep-herds watched their flocks by night, all seat-ed on the ground,
>(2) 2. “Fear not,” said he, for might-y dread had seized their trou-bled mind;
4a 4.d8c4ba gfea gffe 2.f
> the an-gel of the Lord came down, and glo-ry shone a-round.
>(2) “glad ti-dings of great joy I bring to you and all man-kind.
