package lydown.ui.state;

import lydown.host.UserFolders;
import lydown.packages.Packages;

/** All that the window gives to a feature. A view model takes only the ones that it needs. */
public record Services(
    Workspace workspace,
    Background background,
    Status status,
    Dialogs dialogs,
    Preferences preferences,
    UserFolders folders,
    Packages packages) {

  public static Services create(UserFolders folders, Dialogs dialogs) {
    Background background = new Background();
    Status status = new Status();
    Preferences preferences =
        new Preferences(folders.config().resolve("preferences.yml"), background, status);
    Packages packages = new Packages(folders);
    Workspace workspace =
        new Workspace(
            new Documents(dialogs), new Trust(preferences, dialogs), background, packages::codeOf);
    return new Services(workspace, background, status, dialogs, preferences, folders, packages);
  }

  public Documents documents() {
    return workspace.documents();
  }
}
