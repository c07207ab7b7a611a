package pardo.story;

import java.util.List;
import pardo.machine.Team;

/** The sentence that a moment has for each processor, and not only for its witness. */
public final class Sentences {
    private final List<Cases> all;

    public Sentences(Moment moment) {
        all = moment.telling().tells().stream()
                .map(tell -> new Cases(tell, moment.execution(), moment.replay()))
                .toList();
    }

    /** {@code vertex} is the one that the processor works for, or 0. Empty if there is no case. */
    public String of(Team team, int processor, int vertex) {
        return all.stream()
                .flatMap(cases -> cases.caseOf(team, processor, vertex).stream().mapToObj(cases::sentenceOf))
                .findFirst()
                .orElse("");
    }
}
