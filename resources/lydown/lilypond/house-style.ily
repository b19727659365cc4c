% The house style: firm stems, round slurs, narrow lyrics, running heads and no tagline.

\header { tagline = ##f }

\paper {
  oddHeaderMarkup = \markup \unless \on-page #1 \abs-fontsize #9 \fill-line {
    \null
    \italic \fromproperty #'header:instrument
    \if \should-print-page-number \fromproperty #'page:page-number-string
  }
  evenHeaderMarkup = \markup \abs-fontsize #9 \fill-line {
    \if \should-print-page-number \fromproperty #'page:page-number-string
    \italic \fromproperty #'header:title
    \null
  }
  oddFooterMarkup = \markup \if \on-page #1 \abs-fontsize #8 \fill-line {
    \fromproperty #'header:copyright
  }
  evenFooterMarkup = ##f
  system-system-spacing = #'((basic-distance . 12) (minimum-distance . 8) (padding . 3.5) (stretchability . 60))
  score-markup-spacing = #'((basic-distance . 10) (padding . 4) (stretchability . 60))
  markup-system-spacing = #'((basic-distance . 6) (padding . 1.5) (stretchability . 5))
}

\layout {
  \context {
    \Score
    rehearsalMarkFormatter = #format-mark-box-letters
    \override RehearsalMark.font-size = #1
    \override Stem.thickness = #1.6
    \override Slur.thickness = #1.6
    \override Slur.line-thickness = #0.9
    \override Slur.ratio = #0.3
    \override Slur.height-limit = #2.4
    \override Tie.thickness = #1.5
    % Its usual offset may depend on itself where a staff has a whole-bar rest.
    \override TrillSpanner.Y-offset = #0
    \override TrillSpanner.outside-staff-padding = #0.8
    \override Hairpin.minimum-length = #5
    \override Hairpin.minimum-length-after-break = #2
    % Room for the words, which would run into the next dynamic.
    \override DynamicTextSpanner.minimum-length =
      #(lambda (grob) (+ 2 (string-length (markup->string (ly:grob-property grob 'text "")))))
    \override DynamicTextSpanner.minimum-length-after-break = #0
    \override BassFigure.font-size = #1
    \override BarNumber.padding = #2
    \override BarNumber.font-shape = #'italic
    \override InstrumentName.self-alignment-X = #RIGHT
    \override InstrumentName.padding = #1
    \override MultiMeasureRest.expand-limit = #1
    \override TupletBracket.bracket-visibility = #'if-no-beam
  }
  \context {
    \Lyrics
    \override LyricText.font-size = #0.6
    % Condensing the text face needs no font that a machine might lack.
    \override LyricText.stencil =
      #(lambda (grob) (ly:stencil-scale (lyric-text::print grob) 0.88 1))
    \override LyricHyphen.minimum-distance = #0.7
    \override LyricSpace.minimum-distance = #0.8
  }
}
