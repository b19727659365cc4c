package lydown.packages;

import lydown.text.Span;

/** A package reference or a LilyPond version that a file asks for, as written, and where. */
public record Requirement(String text, Span span) {}
