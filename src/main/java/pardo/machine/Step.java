package pardo.machine;

/**
 * The record of one synchronous step: what was run, by whom, and which of them read or wrote shared memory. The cells
 * that they read are not kept; {@link Replay#accesses} works them out again.
 */
public record Step(Instruction instruction, Team team, Mask active, Mask readers, Mask writers) {
    /** What one virtual processor did in a step. */
    public enum Activity {
        /** Read shared memory and wrote to it. */
        READ_WRITE,
        READ,
        WRITE,
        /** Worked on its own variables only. */
        LOCAL,
        /** Enlisted, but switched off by a {@code where}, an {@code if} or a loop that it has left. */
        MASKED,
        /** Not enlisted. */
        IDLE
    }

    public int work() {
        return team.size();
    }

    public Activity activityOf(long processor) {
        if (processor >= team.size()) {
            return Activity.IDLE;
        }
        int p = (int) processor;
        if (writers.contains(p)) {
            return readers.contains(p) ? Activity.READ_WRITE : Activity.WRITE;
        }
        return readers.contains(p) ? Activity.READ : active.contains(p) ? Activity.LOCAL : Activity.MASKED;
    }
}
