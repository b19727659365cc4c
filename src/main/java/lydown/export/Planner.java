package lydown.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import lydown.lilypond.LilyPondWriter.Variables;
import lydown.music.Book;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.work.Work;
import lydown.work.book.Compilation;
import lydown.work.book.Selection;
import lydown.work.settings.PlainValues;

/** Works out which files a request comes to. */
final class Planner {
  private final Work work;
  private final ExportRequest request;
  private final Material material;
  private final Extent extent;
  private final WorkNames known;
  private final FileNames names;
  private final List<ExportJob> jobs = new ArrayList<>();

  Planner(Work work, ExportRequest request) {
    this.work = work;
    this.request = request;
    this.material = request.material();
    this.extent = request.extent();
    this.known = new WorkNames(work);
    this.names = new FileNames(request.folder(), request.name(), known);
  }

  List<ExportJob> jobs() throws ExportException {
    List<Selection> scores = scores();
    for (Selection score : scores) {
      checkBars(score);
    }
    for (ExportFormat format : request.formats()) {
      for (Selection score : scores) {
        if (format.isSound()) {
          addRecordings(score, format);
        } else {
          addBooks(score, format);
        }
      }
    }
    if (jobs.isEmpty()) {
      throw new ExportException(whyNothing());
    }
    return List.copyOf(jobs);
  }

  /** A score for each run of movements that shares a file. */
  private List<Selection> scores() {
    Selection score = Selection.score().inEdition(extent.edition());
    List<String> chosen = extent.movements().stream().map(known::inWork).toList();
    List<String> each =
        chosen.isEmpty() ? known.movements().stream().map(known::inWork).toList() : chosen;
    return extent.separate() && !each.isEmpty()
        ? each.stream().map(name -> score.inMovements(List.of(name))).toList()
        : List.of(score.inMovements(chosen));
  }

  private void checkBars(Selection score) throws ExportException {
    if (extent.bars().isEmpty()) {
      return;
    }
    List<String> movements =
        score.movements().isEmpty()
            ? known.movements()
            : score.movements().stream().map(known::called).toList();
    if (movements.size() > 1) {
      throw new ExportException(
          "bars are counted in one movement; choose one of: " + String.join(", ", movements));
    }
    Compilation all = work.compile(like(score, Selection.proof(List.of())));
    if (!all.hasErrors() && !all.book().movements().isEmpty()) {
      BarExtract.among(extent.bars().get(), all.book().movements().get(0).bars());
    }
  }

  private void addBooks(Selection score, ExportFormat format) {
    if (material.score() && !isSilent(score)) {
      addBook(score, "score", format);
    }
    if (material.vocalScore() && hasVoices(score)) {
      addBook(like(score, Selection.vocalScore()), "vocal-score", format);
    }
    List<String> parts = parts(score);
    if (has(Extra.PARTS_IN_ONE_FILE, format) && !parts.isEmpty()) {
      addSet(score, parts, format);
    } else {
      parts.forEach(part -> addBook(like(score, Selection.part(part)), part, format));
    }
  }

  private void addSet(Selection score, List<String> parts, ExportFormat format) {
    List<String> wanted = parts.stream().filter(part -> copiesOf(part) > 0).toList();
    List<Selection> books = wanted.stream().map(part -> like(score, Selection.part(part))).toList();
    // One print job has one size of paper.
    boolean booklets = books.stream().anyMatch(book -> isBooklet(book, format));
    if (!books.isEmpty()) {
      Path file = names.next(score, booklets ? "parts-booklets" : "parts", format);
      List<Integer> copies = wanted.stream().map(this::copiesOf).toList();
      jobs.add(new ExportJob(file, format, books, new ExportJob.Bound(copies, booklets)));
    }
  }

  private int copiesOf(String part) {
    return request.copies().of(part, work, extent.edition());
  }

  /** An extract of some bars is no booklet unless the request says so. */
  private boolean isBooklet(Selection book, ExportFormat format) {
    return has(Extra.BOOKLETS, format)
        || (Extra.BOOKLETS.suits(format)
            && extent.bars().isEmpty()
            && work.settings(book).get("booklet", PlainValues::flag).orElse(false));
  }

  private void addBook(Selection book, String what, ExportFormat format) {
    if (isBooklet(book, format)) {
      add(book, what + "-booklet", format, new ExportJob.Booklet());
    } else if (has(Extra.VARIABLES_APART, format)) {
      for (Variables kind : variablesIn(work.compile(book).book())) {
        String suffix = "-" + kind.name().toLowerCase(Locale.ROOT);
        add(book, what + suffix, format, new ExportJob.OnlyVariables(Set.of(kind)));
      }
    } else if (has(Extra.VARIABLES, format)) {
      Set<Variables> all = EnumSet.allOf(Variables.class);
      add(book, what + "-variables", format, new ExportJob.OnlyVariables(all));
    } else {
      add(
          book,
          what,
          format,
          has(Extra.CROPPED, format) ? new ExportJob.Cropped() : new ExportJob.Whole());
    }
  }

  /** The score sounds all parts, so the whole set comes to one recording. */
  private void addRecordings(Selection score, ExportFormat format) {
    if (material.score() && !isSilent(score)) {
      add(score, "", format, new ExportJob.Whole());
    }
    if (material.vocalScore() && hasVoices(score)) {
      add(like(score, Selection.vocalScore()), "vocal", format, new ExportJob.Whole());
    }
    if (has(Extra.PRACTICE_TRACKS, format)) {
      boolean vocal = material.vocalScore() && !material.score();
      Selection heard = vocal ? like(score, Selection.vocalScore()) : score;
      for (String part : practised(heard)) {
        add(heard, "practice-" + part, format, new ExportJob.Practice(part));
      }
    } else if (!(material.score() && material.allParts()) || isSilent(score)) {
      for (String part : parts(score)) {
        add(like(score, Selection.part(part)), part, format, new ExportJob.Whole());
      }
    }
  }

  private void add(Selection book, String what, ExportFormat format, ExportJob.Shape shape) {
    jobs.add(new ExportJob(names.next(book, what, format), format, List.of(book), shape));
  }

  private List<String> parts(Selection score) {
    if (!material.allParts() && (!extent.separate() || material.parts().isEmpty())) {
      return material.parts();
    }
    // A file that only says "tacet" is of no use on its own.
    return work.extractableParts(score).stream()
        .filter(part -> material.allParts() ? !part.isEmpty() : material.parts().contains(part))
        .toList();
  }

  /** The named parts; else the singers; else, where nobody sings, every part. */
  private List<String> practised(Selection heard) {
    if (!material.allParts() && !material.parts().isEmpty()) {
      return partsOf(heard, part -> material.parts().contains(part.name()));
    }
    boolean sung = hasVoices(Selection.score().inEdition(extent.edition()));
    return partsOf(heard, part -> sung ? part.instrument().isVoice() : !part.name().isEmpty());
  }

  /**
   * Such a score is passed over when each movement gets a file, or when there are parts to make.
   */
  private boolean isSilent(Selection score) {
    return (extent.separate() || (material.allParts() && !parts(score).isEmpty()))
        && !work.compile(score).hasErrors()
        && partsOf(score, part -> true).isEmpty();
  }

  /** A work with errors is given the benefit of the doubt, so that its job reports them. */
  private boolean hasVoices(Selection score) {
    return work.compile(score).hasErrors()
        || !partsOf(score, part -> part.instrument().isVoice()).isEmpty();
  }

  private List<String> partsOf(Selection score, Predicate<Part> wanted) {
    return work.compile(score).book().movements().stream()
        .flatMap(movement -> movement.parts().stream())
        .filter(wanted)
        .map(Part::name)
        .distinct()
        .toList();
  }

  private static Set<Variables> variablesIn(Book book) {
    List<Staff> staves =
        book.movements().stream()
            .flatMap(movement -> movement.parts().stream())
            .flatMap(part -> part.staves().stream())
            .toList();
    Set<Variables> kinds = EnumSet.of(Variables.MUSIC);
    if (staves.stream().anyMatch(staff -> !staff.lyrics().isEmpty())) {
      kinds.add(Variables.LYRICS);
    }
    if (staves.stream().anyMatch(staff -> !staff.figures().isEmpty())) {
      kinds.add(Variables.FIGURES);
    }
    return kinds;
  }

  private String whyNothing() {
    if (scores().stream()
        .flatMap(score -> parts(score).stream())
        .anyMatch(part -> copiesOf(part) == 0)) {
      return "no part has any copies";
    } else if (material.vocalScore()) {
      return "there are no voices to make a vocal score of";
    } else if (material.allParts()) {
      return "there are no parts to extract, only a score";
    }
    return material.parts().isEmpty()
        ? material.score() ? "there is no music to export" : "choose the score or at least one part"
        : "there is no music for " + String.join(", ", material.parts()) + " in this selection";
  }

  private boolean has(Extra extra, ExportFormat format) {
    return request.extras().contains(extra) && extra.suits(format);
  }

  private static Selection like(Selection score, Selection book) {
    return book.inMovements(score.movements()).inEdition(score.edition());
  }
}
