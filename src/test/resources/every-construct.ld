// Not music: each construct that needs no pass-through, for LilyPond to read and for the fuzzer to spoil.
- work:
  - title: Every construct
  - composer: Line one\nLine two
  - copyright: Public domain
- cover: show
- contents: show
- variability: on
- note_head_style: baroque
- layout:
  - staff_size: 6mm
=intro
\centered __Preface__
This is _a long_ paragraph, with __bold__ words, #hashes and {braces} that goes on and on for a while so that it has to be wrapped
onto a second line of text.\nAfter a break.

Second paragraph. \n:3 Later.
- movement: 01-marks
- movement_source: BWV 0
- part: violino1
\time:c 4c''_d.e`f\^ g\+a\_b\>c\- \time:c/ c\editF b\editP a\editPP g\doux f\fort e\ten d\prallupbefore c\sfp
\time:3/(4) c\"above" d\_"_below_" e\<"right" \time:(2/4) f\|"^Centre^" g \time:3/4! \break 4c2.!d4ef
\rmark \segno 8%cdefga 6%6/4bcdedc 4%b8%a 6%5/4gfedc 4c \fine |: 6°d4c6^d4c6`dc4b \ficta (f+ g+?) a! :| \rmark
|:*3 2.c |* d |* e *| \slur:_(,2)(,2)_ 4(cde) \sP:3:3 (cde) \knee 8[c,c''c,,c''] \parenthesize 4c |' R\fermataMarkup
\tempo:Allegro:4=120 4c \breathe de\f \dalsegno || R*3 \dacapoalfine \insertTimeSignature:4/4
- movement: 02-voices
- part: soprano
4c'' 1: 4def >"one two three" 2: 4gab, >"un deux trois" u: 1c 4cd2e >"zero and\-so on___"
- part: continuo
8c<74>d<__>e<_3>c<__> 8c<->dec<.> 4c<6>d<6>e<6'>f<7`#> 2g4<64><53>2c<b>
- movement: 03-free
- time: unmetered
- part: tenore
4cdefg8ab4c | c+cc+d2e || \time:3/4 4cde \partial:4 f :| 4ef \time:2/4 ga
- movement: 04-keys
- part: organo
r: 8c'e \l g,e \r 2c' \key:D 1f
l: 2c,c 1d
- movement: 05-cues
- page_break: bookpart before
- macros:
  - m: 8._6_
S \key:D \padbarlinebefore || (end): \finedellaparteprima
- part: flute
{m}c''def 2g 6°a4gf2e 1<df>\arpeggio
- part: oboe
\quoteWithClef:french:flute R \unquote \cue:flute 4g''f \cueWhile 2r \cueEnd \instr c'' 4&@ (end):
=outro
The end.
