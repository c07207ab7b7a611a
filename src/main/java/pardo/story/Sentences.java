package pardo.story;

import java.util.List;
import java.util.stream.Stream;
import pardo.machine.Cell;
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
    public String of(Team team, int processor, List<Long> indices, List<Cell> written) {
        // A fallback holds only where the sentence before it has no case, which cannot be told for another team.
        return Stream.concat(
                        all.stream()
                                .flatMap(cases ->
                                        cases.caseOf(team, processor).stream().mapToObj(cases::sentenceOf)),
                        all.stream()
                                .limit(1)
                                .flatMap(cases -> cases.caseOfWriter(team, indices, written).stream()
                                        .mapToObj(cases::sentenceOf)))
                .findFirst()
                .orElse("");
    }
}
