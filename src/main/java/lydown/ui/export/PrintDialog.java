package lydown.ui.export;

import java.util.List;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextFormatter;
import javax.print.PrintService;
import lydown.export.Printout;
import lydown.ui.state.Dialogs;
import lydown.ui.state.Form;

/** Asks for the printer, the copies and the pages. */
final class PrintDialog extends Dialog<Printout.Order> {
  private static final ButtonType PRINT = new ButtonType("Print", ButtonData.OK_DONE);
  private static final int MOST_COPIES = 999;

  PrintDialog(Printout printout, List<PrintService> printers, Dialogs dialogs) {
    setTitle("Print " + printout.name());
    dialogs.adopt(this);
    ComboBox<PrintService> printer = new ComboBox<>();
    printer.getItems().setAll(printers);
    printer.setConverter(ExportWords.by(PrintService::getName));
    printer.setValue(printers.get(0));
    Spinner<Integer> copies = number(MOST_COPIES, 1);
    Spinner<Integer> first = number(printout.pages(), 1);
    Spinner<Integer> last = number(printout.pages(), printout.pages());
    CheckBox twoSided = new CheckBox("On both sides of the paper");

    Form form = new Form();
    form.row("Printer", printer);
    form.row("Copies", copies);
    form.row("From page", first);
    form.row("To page", last);
    form.row("", twoSided);
    getDialogPane().setContent(form);
    getDialogPane().getButtonTypes().addAll(PRINT, ButtonType.CANCEL);
    setResultConverter(
        button ->
            button == PRINT
                ? new Printout.Order(
                    printer.getValue(),
                    valueOf(copies),
                    valueOf(first),
                    valueOf(last),
                    twoSided.isSelected())
                : null);
  }

  private static Spinner<Integer> number(int most, int initial) {
    Spinner<Integer> spinner = new Spinner<>(1, most, initial);
    spinner.setEditable(true);
    spinner
        .getEditor()
        .setTextFormatter(
            new TextFormatter<>(
                edit -> edit.getControlNewText().matches("\\d{0,4}") ? edit : null));
    spinner
        .valueProperty()
        .addListener(
            (observed, before, now) -> {
              if (now == null) {
                spinner.getValueFactory().setValue(before);
              }
            });
    return spinner;
  }

  private static int valueOf(Spinner<Integer> spinner) {
    spinner.commitValue();
    return spinner.getValue();
  }
}
