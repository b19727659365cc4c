package lydown.manuscript;

/** Says that in systems of so many staves, a part begins on this one, counted from 0. */
public record StaffChoice(String movement, String part, int staff, int staves) {}
