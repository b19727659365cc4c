<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-lydown">
    <comment>Lydown music</comment>
    <sub-class-of type="text/plain"/>
    <icon name="lydown-studio"/>
    <glob pattern="*.ld"/>
    <glob pattern="*.lydown"/>
  </mime-type>
</mime-info>
