package lydown.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import lydown.editing.Comments;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.ui.document.Caret;
import lydown.ui.document.Document;
import lydown.ui.find.FindBar;
import lydown.ui.find.FindViewModel;
import lydown.ui.state.Action;
import lydown.ui.state.ActionControls;
import lydown.ui.state.Documents;
import lydown.ui.state.Feature;
import lydown.ui.state.MenuSection;
import lydown.ui.state.Preference;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;
import lydown.work.book.PartOutline;

/** Puts the editor in the window, and its commands in the menus. */
public final class EditorFeature implements Feature {
  private static final Preference<Boolean> WRAP = Preference.flag("editor-wrap", true);

  private final Services services;
  private final Documents documents;
  private final EditorFont font;
  private final FindViewModel find;
  private final GoToViewModel goTo;
  private final List<List<Action>> contextActions = new ArrayList<>();
  private final List<Action> commands = new ArrayList<>();
  private final EditorTabs tabs;
  private final TextCommands text;

  public EditorFeature(Services services) {
    this.services = services;
    this.documents = services.workspace().documents();
    this.font = new EditorFont(services.preferences());
    this.find = new FindViewModel(services.workspace(), services.background(), services.status());
    this.goTo = new GoToViewModel(services.workspace(), services.background(), services.status());
    this.tabs = new EditorTabs(documents, this::editorFor);
    this.text = new TextCommands(tabs, documents, services.status());
    tabs.addEventFilter(KeyEvent.KEY_PRESSED, text::retraceByKey);
  }

  @Override
  public void install(Slots slots) {
    FindBar findBar = new FindBar(find, tabs::focusText);
    GoToBar goToBar = new GoToBar(goTo, tabs::focusText);
    BorderPane pane = new BorderPane(tabs);
    pane.setTop(new VBox(findBar, goToBar));
    slots.stylesheet("editor");
    slots.editor(pane);
    find.matches().subscribe(matches -> showMatches());
    find.selections().listen(document -> inEditor(SourceEditor::scrollToCaret));
    tabs.active().subscribe(editor -> showMatches());

    List<Action> music = musicActions();
    contextActions.addAll(List.of(text.clipboard(), music));
    slots.menu(MenuSection.EDIT_UNDO, text.history().toArray(Action[]::new));
    slots.menu(MenuSection.EDIT_CLIPBOARD, text.clipboard().toArray(Action[]::new));
    slots.menu(
        MenuSection.EDIT_FIND, findBar.actions(documents.anyActive()).toArray(Action[]::new));
    slots.menu(MenuSection.EDIT_MUSIC, action("Complete", "Ctrl+Space", SourceEditor::complete));
    slots.menu(MenuSection.EDIT_MUSIC, music.toArray(Action[]::new));
    slots.menu(MenuSection.VIEW_EDITOR, font.actions().toArray(Action[]::new));
    slots.menu(
        MenuSection.VIEW_EDITOR, Action.toggle("Wrap Lines", services.preferences().of(WRAP)));
    slots.menu(
        MenuSection.GO_PLACE,
        action("Go to Bar or Line…", "Shortcut+G", editor -> goToBar.ask()),
        action("Matching Slur or Beam Sign", "Shortcut+Shift+M", this::goToPartner),
        action("Same Bar in Next Part", "F4", editor -> goTo.goToNeighbour(1)),
        action("Same Bar in Previous Part", "Shift+F4", editor -> goTo.goToNeighbour(-1)));
    slots.menu(MenuSection.GO_PLACE, sameBarMenu());
  }

  private List<Action> musicActions() {
    TransposeViewModel transposing =
        new TransposeViewModel(services.workspace(), services.background(), services.status());
    return List.of(
        action("Toggle Comment", "Shortcut+Slash", this::toggleComment),
        action(
            "Transpose…",
            "Shortcut+T",
            editor -> {
              TransposeDialog dialog = new TransposeDialog(transposing, editor.model().document());
              services.dialogs().adopt(dialog);
              dialog.show();
            }),
        action(
            "Octave Up",
            "Shortcut+Up",
            editor -> transposing.byOctave(editor.model().document(), true)),
        action(
            "Octave Down",
            "Shortcut+Down",
            editor -> transposing.byOctave(editor.model().document(), false)));
  }

  private SourceEditor editorFor(Document document) {
    SourceEditor editor =
        new SourceEditor(
            new EditorViewModel(
                document, services.workspace(), services.background(), services.status()));
    editor.area().styleProperty().bind(font.style());
    editor.area().wrapTextProperty().bind(services.preferences().of(WRAP));
    editor.addEventFilter(ScrollEvent.SCROLL, this::zoomByWheel);
    editor.addEventFilter(KeyEvent.KEY_PRESSED, this::commandByKey);
    editor.area().setContextMenu(contextMenu());
    return editor;
  }

  // The text area would take some keys for itself before a menu's shortcut saw them.
  private void commandByKey(KeyEvent key) {
    Optional<Action> command =
        commands.stream()
            .filter(action -> action.shortcut().filter(keys -> keys.match(key)).isPresent())
            .findFirst();
    if (command.isPresent()) {
      key.consume();
      command.get().run();
    } else if (key.getCode() == KeyCode.ESCAPE && find.open().get()) {
      find.open().set(false);
    }
  }

  private void zoomByWheel(ScrollEvent scroll) {
    if (scroll.isShortcutDown()) {
      font.grow(Math.signum(scroll.getDeltaY()));
      scroll.consume();
    }
  }

  private ContextMenu contextMenu() {
    ContextMenu menu = new ContextMenu();
    for (List<Action> group : contextActions) {
      for (Action action : group) {
        MenuItem item = ActionControls.menuItem(action);
        item.setAccelerator(null);
        menu.getItems().add(item);
      }
      menu.getItems().add(new SeparatorMenuItem());
    }
    Menu parts = new Menu("Same Bar In");
    menu.getItems().add(parts);
    menu.setOnShowing(event -> listParts(parts));
    return menu;
  }

  private Menu sameBarMenu() {
    Menu menu = new Menu("Same Bar In");
    menu.parentMenuProperty()
        .subscribe(
            (before, parent) -> {
              if (parent != null) {
                parent.addEventHandler(Menu.ON_SHOWING, event -> listParts(menu));
              }
            });
    return menu;
  }

  private void listParts(Menu menu) {
    List<PartOutline> parts = goTo.parts();
    menu.setDisable(parts.size() < 2);
    menu.getItems()
        .setAll(
            parts.stream()
                .map(it -> ActionControls.menuItem(Action.of(it.title(), () -> goTo.goToPart(it))))
                .toList());
  }

  private void showMatches() {
    inEditor(
        editor ->
            editor.showMatches(
                find.matches().getValue().stream()
                    .filter(match -> match.path().equals(editor.model().document().path()))
                    .toList()));
  }

  private void toggleComment(SourceEditor editor) {
    Document document = editor.model().document();
    Caret caret = document.caret().get();
    List<TextEdit> edits = Comments.toggle(editor.model().source(), caret.start(), caret.end());
    document.edit(edits);
    if (!caret.hasSelection() && edits.get(0).start() == caret.start()) {
      document.caret().set(Caret.at(caret.start() + edits.get(0).replacement().length()));
    }
  }

  private void goToPartner(SourceEditor editor) {
    List<Span> pair = editor.model().markup().pairAt(editor.area().getCaretPosition());
    if (pair.isEmpty()) {
      services.status().say("The caret is not at a sign that has a partner.");
    } else {
      documents.reveal(pair.get(1).path(), Caret.at(pair.get(1).end()));
    }
  }

  private Action action(String text, String keys, Consumer<SourceEditor> effect) {
    Action action = Action.of(text, () -> inEditor(effect)).shortcut(keys);
    commands.add(action);
    return action.enabledWhen(documents.anyActive());
  }

  private void inEditor(Consumer<SourceEditor> effect) {
    tabs.active().getValue().ifPresent(effect);
  }
}
