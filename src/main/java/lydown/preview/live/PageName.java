package lydown.preview.live;

/** A page by a name that holds when pages come or go in the sections before it. */
public record PageName(String section, int page) {}
