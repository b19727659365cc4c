package lydown.packages.path;

import java.io.IOException;
import java.util.List;

/** Where a system keeps the user's PATH. Both methods name the places that they changed. */
interface UserPath {
  List<String> add() throws IOException;

  List<String> remove() throws IOException;
}
