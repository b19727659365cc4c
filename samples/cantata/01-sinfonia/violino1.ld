4.d''8d{8._6_}fedc
4.b8b4a8ra
{8._6_}bcde2c\trill
(4): 4a'\f(8fd)(af') 4g(8ec)(ag') 6(fefg)4ab 2e,4r
4b'\p(8gd)(bg') 4a(8fd)(af') 8e\f g4fe\trill 2.d
