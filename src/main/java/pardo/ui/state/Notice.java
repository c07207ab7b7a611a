package pardo.ui.state;

/** A message for the strip above the graph. It has identity, so that the same words can be shown twice. */
public final class Notice {
    private final String text;
    private final boolean failure;

    Notice(String text, boolean failure) {
        this.text = text;
        this.failure = failure;
    }

    public String text() {
        return text;
    }

    public boolean isFailure() {
        return failure;
    }
}
