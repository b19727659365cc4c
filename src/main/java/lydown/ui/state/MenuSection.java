package lydown.ui.state;

/** The stretches between the menus' separators, in the order in which they are shown. */
public enum MenuSection {
  FILE_OPEN("_File"),
  FILE_IMPORT("_File"),
  FILE_SAVE("_File"),
  FILE_EXPORT("_File"),
  FILE_PRINT("_File"),
  FILE_CLOSE("_File"),
  FILE_QUIT("_File"),
  EDIT_UNDO("_Edit"),
  EDIT_CLIPBOARD("_Edit"),
  EDIT_FIND("_Edit"),
  EDIT_MUSIC("_Edit"),
  EDIT_PREFERENCES("_Edit"),
  VIEW_PANELS("_View"),
  VIEW_PREVIEW("_View"),
  VIEW_ZOOM("_View"),
  VIEW_EDITOR("_View"),
  GO_PLACE("_Go"),
  GO_PROBLEM("_Go"),
  GO_TAB("_Go"),
  GO_FOCUS("_Go"),
  WORK_ADD("_Work"),
  WORK_CHANGE("_Work"),
  WORK_TOOLS("_Work"),
  MANUSCRIPT_SOURCES("_Manuscript"),
  MANUSCRIPT_TIES("_Manuscript"),
  MANUSCRIPT_LOOK("_Manuscript"),
  MANUSCRIPT_PLACE("_Manuscript"),
  PLAY_TRANSPORT("_Play"),
  PLAY_OPTIONS("_Play"),
  HELP_MANUAL("_Help"),
  HELP_ABOUT("_Help");

  private final String menu;

  MenuSection(String menu) {
    this.menu = menu;
  }

  /** The menu's title, with an underscore before its mnemonic. */
  public String menu() {
    return menu;
  }
}
