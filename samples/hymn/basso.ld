4f\mf 4.f8f4cd bbf'c fegg 2.c,
4f 4.b,8a4bf' cdad bccc 2.f,
