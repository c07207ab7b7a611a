package pardo.story;

import java.util.List;
import pardo.language.runtime.Context;
import pardo.machine.Team;

/** The sentence that a moment has for each processor, and not only for its witness. */
public final class Sentences {
    private final List<Cases> all;

    public Sentences(Moment moment) {
        all = moment.telling().tells().stream()
                .map(tell -> new Cases(tell, moment.execution(), moment.replay()))
                .toList();
    }

    /** Empty if there is no case. */
    public String of(Team team, Context context, int processor, List<Long> indices) {
        return all.stream()
                .flatMap(cases ->
                        cases.caseOf(team, context, processor, indices).stream().mapToObj(cases::sentenceOf))
                .findFirst()
                .orElse("");
    }
}
