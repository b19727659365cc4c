parts:
  alto:
    lyrics: soprano.lyr*
