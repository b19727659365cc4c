# Every setting: the type of its value, its default, and a line of help.
# "values" lists the choices, or for other types some examples. "also" lists other names.
part: {type: text, help: Starts the part of this name}
movement: {type: text, help: Starts the movement of this name}
score: {type: group, help: The settings under it hold for scores only}
parts: {type: group, help: "The settings under it hold for all extracted parts, or for the part named"}
editions: {type: group, help: "Named sets of settings, used when that edition is chosen"}
work: {type: group, help: "Title, composer and other credits"}
layout: {type: group, help: "Paper, margins, staff size and spacing"}
document: {type: group, help: What stands at the top of the document}
macros: {type: names, help: "Named rhythm patterns, used as {name}"}
colla_parte: {type: names, help: "For each part, the parts that double it"}
set: {type: names, help: "Defines lydown:NAME for included LilyPond code"}

key: {type: key, default: C, values: [C, G, D, F, B-, a, d, g, b- minor], help: The key; a capital is major}
time: {type: time, default: 4/4, values: [4/4, 3/4, 2/4, 6/8, 12/8, 4/4n, c, c/, unmetered], help: The metre}
pickup: {type: duration, values: ["4", "8", "4.", none], help: The length of the upbeat}
clef: {type: clef, help: The clef}
tempo: {type: text, values: [Adagio, Andante, Allegro], help: A printed tempo}
midi_tempo: {type: speed, values: [4=96], help: "The playback speed, not printed"}
accidentals: {type: choice, default: auto, values: [auto, manual], help: With manual the notes ignore the key}
beams: {type: choice, values: [auto, manual], help: With manual only written beams are drawn from here on}
beaming: {type: choice, values: [auto, manual], help: With manual only written beams are drawn in this part}
end_barline: {type: barline, default: "|.", values: ["|.", "||", ":|", none], help: The movement's last barline}

work/title: {type: text, help: The work's title}
work/subtitle: {type: text, help: A line under the title}
work/composer: {type: text, also: [composer], help: The composer}
work/lyricist: {type: text, help: Who wrote the words}
work/translator: {type: text, help: Who translated the words}
work/arranger: {type: text, help: Who arranged or harmonised the music}
work/opus: {type: text, help: The opus or catalogue number}
work/source: {type: text, help: Where the music was taken from}
work/edition: {type: text, help: The name of this edition}
work/copyright: {type: text, help: A line at the foot of the first page}
cover: {type: choice, default: hide, values: [show, hide], help: A front cover made from the credits}
contents: {type: choice, default: hide, values: [show, hide], help: A table of contents}
remarks: {type: choice, default: hide, values: [end, footnotes, hide], help: Where the critical notes are printed}

movement_title: {type: text, help: The movement's title; empty for none}
movement_source: {type: text, help: Where this movement was taken from}
start_measure_number: {type: count, default: "1", help: The number of the first bar}
mode: {type: choice, default: normal, values: [normal, recitative], help: A recitative hides names and empty staves}

title: {type: text, help: The part's name at its staff}
instrument: {type: instrument, help: "The part's instrument or voice, where its name does not tell"}
short_title: {type: text, help: The part's name at the later systems of a score}
heading_title: {type: text, help: The part's name on its first page}
instrument_names:
  {type: choice, default: show, values: [show, hide, inline, inline-right-align, inline-center-align], help: Where part names stand}
instrument_name_style: {type: choice, values: [normal, smallcaps], help: The letters of part names}
bar_numbers: {type: choice, default: show, values: [show, hide], help: Bar numbers at the start of each line}
rest_bar_numbers: {type: choice, default: show, values: [show, hide], help: The numbers of its bars under a long rest in a part}
short_names: {type: choice, default: auto, values: [auto, show, hide], help: "Short names at each system; auto is for large ensembles"}
system_separators: {type: choice, default: auto, values: [auto, show, hide], help: "Strokes between a score's systems; auto is for large ensembles"}
page_turns: {type: flag, default: "on", values: ["on", "off"], help: A part's pages end where its player has time to turn}
copies: {type: count, default: "1", help: How often a part stands in the file of all parts}
booklet: {type: flag, default: "off", values: ["off", "on"], help: "The exported PDF has two pages to a side, in the order for folding"}
cues: {type: choice, default: "off", values: [auto, "off"], help: With auto a part gets a cue before each entry after a long rest}
empty_staves:
  {type: empty_staves, default: show, values: [show, hide, hide except first], help: Staves that have only rests in a system}
remove_empty: {type: flag, values: ["true", "false"], help: With false this staff is never hidden}
page_break: &break
  type: choice
  default: none
  values: [none, before, after, before and after, blank page before, bookpart before]
  help: A new page next to the movement
document/page_break: {<<: *break, help: A new page before the music starts}
order: {type: list, help: "The parts of the score from the top; [a, b] share a bracket, and a+b a staff"}
render_modes: {type: modes, default: "score, part", values: [score, part, "score, part", none], help: Whether the part is in the score and is extracted}
source: {type: text, help: The part whose music this one plays where it has none}
music_source: {type: text, help: "Like source, but never takes the lyrics"}
source_streams: {type: streams, values: [music, "music, lyrics", "music, figures"], help: What is taken from the source}
lyrics_source: {type: text, help: The part whose words this one sings to its own notes}
reduction: {type: text, values: ["soprano, alto, tenore, basso"], help: The parts that this keyboard part's two staves are made from}
include_parts: {type: text, help: Other parts to print in this extracted part}
lyrics: {type: choice, default: show, values: [show, hide], help: This part's lyrics}
figures: {type: choice, default: show, values: [show, hide], help: This part's bass figures}
chords: {type: choice, default: show, values: [show, hide], help: This part's chord symbols}
transpose: {type: transposition, values: [c d, a g], help: From one LilyPond pitch to another}
instrument_key:
  {type: instrument_key, values: [B-, A, E-, F, D, C, G, B- basso], help: "A transposing instrument's key; its part is printed as the player reads"}
concert_pitch: {type: flag, default: "false", values: ["true", "false"], help: A score shows transposing instruments as they sound}
key_signature: {type: choice, default: show, values: [show, hide], help: "With hide this part has accidentals instead, as horns and timpani do"}
entry:
  {type: choice, default: sounding, values: [sounding, written, kit], help: "Notes are typed as they sound, as the player reads them, or as letters for drums"}
percussion: {type: percussion, help: "The unpitched instrument that this part is, whatever its name"}
staff_lines: {type: choice, values: ["1", "5"], help: The lines of an unpitched part's staff}
notation_size: {type: size, values: [teeny, tiny, small, normalsize, large, huge], help: The size of this part's notes}
staff_size: {type: size, values: ["-2", "-1", "1"], help: "The size of this part's staff, in steps"}
original_clef: {type: clef, help: The clef of the source for an incipit}
midi_instrument: {type: sound, help: The General MIDI sound}
lyrics_markup_file: {type: text, help: A file of LilyPond markup to print under the title}
include: {type: text, help: A LilyPond file or template to put before the movement}
document/include: {type: text, help: A LilyPond file or template to put at the top}
require: {type: text, also: [document/require], help: A LilyPond package to load}
lilypond: {type: text, also: [document/lilypond], values: ["~>2.24.0"], help: The LilyPond version to engrave with}
style: {type: choice, default: house, values: [house, plain], help: "The house style, or LilyPond's own look"}
note_head_style:
  type: choice
  default: default
  values: [default, baroque, altdefault, neomensural, mensural, petrucci, blackpetrucci, semipetrucci, kievan,
    harmonic, harmonic-black, harmonic-mixed, diamond, cross, xcircle, triangle, slash]
  help: The shape of the note heads
variability: {type: flag, default: "off", values: ["on", "off"], help: "Nudges slurs and stems a little, as a hand would"}

layout/paper:
  {type: paper, default: A4 portrait, also: [layout/paper_size], values: [A4 portrait, A4 landscape, A5 portrait, A3 portrait, B4 portrait, letter portrait], help: The paper's size and orientation}
layout/staff_size: {type: staff_height, values: [6mm, "17"], help: "The height of a staff: 4.8mm in scores and 7mm in parts"}
layout/margin_inner: {type: length, default: 12mm, also: [layout/inner_margin], help: The margin at the fold}
layout/margin_outer: {type: length, default: 18mm, also: [layout/outer_margin], help: The margin at the outer edge}
layout/left_margin: {type: length, also: [layout/margin_left], help: The left margin of one-sided pages}
layout/right_margin: {type: length, also: [layout/margin_right], help: The right margin of one-sided pages}
layout/margin_top: {type: length, default: 10mm, also: [layout/top_margin], help: From the top edge to the running head}
layout/margin_bottom: {type: length, default: 10mm, also: [layout/bottom_margin], help: From the bottom edge to the foot}
layout/margin_top_content: {type: length, default: 24mm, help: From the top edge to the music}
layout/margin_bottom_content: {type: length, default: 24mm, help: From the bottom edge to the music}
layout/indent: {type: length, help: The indent of the first system}
layout/system_count: {type: count, help: How many systems the movement takes}
layout/ragged_right: {type: flag, values: ["true", "false"], help: Systems keep their natural width}
layout/ragged_last: {type: flag, values: ["true", "false"], help: The last system keeps its natural width}
layout/horizontal_align: {type: choice, default: justify, values: [justify, ragged, ragged_last], help: Whether systems fill the line}
layout/vertical_align: {type: choice, default: ragged_last, values: [justify, ragged, ragged_last], help: Whether systems fill the page}
layout/vspace_after: {type: number, default: "0", help: Empty lines after the movement}
layout/original_clefs: {type: choice, default: hide, values: [show, hide], help: Incipits with the source's clefs in scores}
