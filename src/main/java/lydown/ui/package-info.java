/** The application window: it places the panels and builds menus from their actions. */
package lydown.ui;
