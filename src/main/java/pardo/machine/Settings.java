package pardo.machine;

/** How to run. Without {@code recorded} only the cost and the final memory are kept. */
public record Settings(Model model, long seed, Budget budget, boolean recorded) {
    public static final long DEFAULT_SEED = 1;

    public static Settings recording(Model model) {
        return new Settings(model, DEFAULT_SEED, Budget.standard(), true);
    }

    public Settings unrecorded() {
        return new Settings(model, seed, budget, false);
    }
}
