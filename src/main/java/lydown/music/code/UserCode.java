package lydown.music.code;

/** LilyPond text that the user asked for. Only LilyPond knows what it means. */
public record UserCode(String text) {}
