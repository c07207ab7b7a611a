package pardo.language;

import pardo.machine.Fault;

/** How a run ended. */
public sealed interface Ending {
    /** It reached the end of the program. */
    record Done() implements Ending {}

    /** The machine stopped it. */
    record Stopped(Location location, Fault fault) implements Ending {}

    /** A {@code require} did not hold. */
    record Refused(Location location, String reason) implements Ending {}
}
