package lydown.lilypond;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lydown.music.Part;
import lydown.music.mark.Mark;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Barline;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;

/** The LilyPond code of the signs that belong to one staff. The others are the whole score's. */
record StaffSigns(Part part, String id) {
  private static final List<String> STEMS =
      List.of("oneVoice", "voiceOne", "voiceTwo", "voiceThree", "voiceFour");
  private static final List<String> STAVES = List.of("/right", "/left", "/pedal");

  String staffId(int index) {
    return part.staves().size() == 1 ? id : id + STAVES.get(index);
  }

  Optional<String> code(Sign sign) {
    Spelling spelling = new Spelling();
    sign.accept(spelling);
    return Optional.of(spelling.code).filter(code -> !code.isEmpty());
  }

  /** A name in the part's style, as markup. */
  String name(String text, String column) {
    return Markup.lines(text, column, part.layout().smallCaps() ? "\\smallCaps" : "");
  }

  private final class Spelling implements Sign.Visitor {
    private String code = "";

    @Override
    public void visit(Clef clef) {
      code = "\\clef " + Markup.string(clef.name());
      if (clef.equals(Clef.DRUMS)) {
        code += " \\set Staff.middleCPosition = #-6 \\set Staff.middleCClefPosition = #-6";
      }
    }

    @Override
    public void visit(Transposition transposition) {
      code = "\\transposition " + Spellings.pitch(transposition.sounding(new Pitch(4, 0, 0)));
    }

    @Override
    public void visit(Key key) {
      code = "\\key " + Spellings.name(key.tonic()) + " \\" + key.mode().word();
    }

    @Override
    public void visit(Sign.Ottava ottava) {
      code = "\\ottava #" + ottava.octaves();
    }

    @Override
    public void visit(Sign.Beaming beaming) {
      code = beaming.manual() ? "\\autoBeamOff" : "\\autoBeamOn";
    }

    @Override
    public void visit(Sign.Stems stems) {
      code = "\\" + STEMS.get(stems.voice());
    }

    @Override
    public void visit(Sign.StemDirection direction) {
      code =
          switch (direction) {
            case UP -> "\\stemUp";
            case DOWN -> "\\stemDown";
            case NEUTRAL -> "\\stemNeutral";
          };
    }

    @Override
    public void visit(Sign.StaffChange change) {
      code = "\\change Staff = " + Markup.string(staffId(change.staff()));
    }

    @Override
    public void visit(Sign.CueClef cue) {
      Clef clef = cue.clef();
      code = clef == null ? "\\cueClefUnset" : "\\cueClef " + Markup.string(clef.name());
    }

    @Override
    public void visit(Sign.NoteSize size) {
      code =
          size == Sign.NoteSize.NORMAL
              ? "\\normalsize"
              : "\\" + size.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void visit(Sign.HiddenNotes notes) {
      code = notes.hidden() ? "\\hideNotes" : "\\unHideNotes";
    }

    @Override
    public void visit(Sign.PartName name) {
      String text = name.text().isEmpty() ? part.title() : name.text();
      if (!text.isEmpty()) {
        code =
            "<>"
                + MarkSpelling.text(name(text, "\\column"), Mark.Placement.ABOVE, name.alignment())
                    .strip();
      }
    }

    @Override
    public void visit(Sign.Breath breath) {
      code = breath == Sign.Breath.COMMA ? "\\breathe" : "\\caesura";
    }

    @Override
    public void visit(Sign.Command command) {
      code = Renames.inMusic(command.code());
    }

    // StructureWriter writes these once for all staves.

    @Override
    public void visit(Metre metre) {}

    @Override
    public void visit(Sign.Tempo tempo) {}

    @Override
    public void visit(Sign.Partial partial) {}

    @Override
    public void visit(Sign.BarNumber number) {}

    @Override
    public void visit(Barline barline) {}

    @Override
    public void visit(Sign.RepeatStart start) {}

    @Override
    public void visit(Sign.Ending ending) {}

    @Override
    public void visit(Sign.RepeatEnd end) {}

    @Override
    public void visit(Sign.Navigation navigation) {}

    @Override
    public void visit(Sign.Break forced) {}

    @Override
    public void visit(Sign.RehearsalMark mark) {}
  }
}
