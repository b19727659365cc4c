package lydown.ui.preview;

/** How much of the work the pages show. */
enum PreviewExtent {
  MOVEMENT("This Movement"),
  WORK("Whole Work");

  private final String title;

  PreviewExtent(String title) {
    this.title = title;
  }

  @Override
  public String toString() {
    return title;
  }
}
