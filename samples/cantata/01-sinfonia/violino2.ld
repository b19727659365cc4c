4.f'8f4aa
4.g8g4f8rf
4gb2a
// The first violin's notes, small, over the rest in this part only.
(4): \quote:violino1 R \unquote 4e'\f(8ca)4c 2d4d 2c4r
4d\p(8bg)4d' 2d4a 8b\f e4dc 2.d
