package lydown.importing.xml;

/** Why a file cannot be read, and where. It is unchecked in order to pass through the parser. */
public final class XmlFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;

  public XmlFault(int line, int column, String message) {
    super(message);
    this.line = line;
    this.column = column;
  }

  /** A fault of the file as a whole. */
  public XmlFault(String message) {
    this(0, 0, message);
  }

  boolean hasPlace() {
    return line > 0;
  }

  /** "song.xml, line 12, column 3: …". */
  public String describe(String file) {
    String place = hasPlace() ? ", line " + line + ", column " + column : "";
    return file + place + ": " + getMessage();
  }
}
