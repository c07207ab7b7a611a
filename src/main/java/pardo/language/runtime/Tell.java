package pardo.language.runtime;

import pardo.machine.Mask;
import pardo.machine.Team;

/**
 * One pass through a {@link Sentence}. It is only noted while the program runs, and worked out when it is looked at.
 *
 * @param since the steps done before the lines that it tells of
 * @param step the steps done when it was reached
 * @param choice the same number for a sentence and its fallbacks
 */
public record Tell(Sentence sentence, Context context, Team team, Mask active, int since, int step, int choice) {}
