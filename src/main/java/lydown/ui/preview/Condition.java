package lydown.ui.preview;

/** How the pages stand to the text. */
enum Condition {
  /** Newer pages are on their way. */
  ENGRAVING,
  CURRENT,
  /** The text has errors, so the pages are the last good ones, if there are any. */
  BROKEN,
  UNTRUSTED,
  NO_LILYPOND
}
