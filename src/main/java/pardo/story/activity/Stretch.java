package pardo.story.activity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pardo.language.Execution;
import pardo.machine.Mask;
import pardo.machine.Variable;
import pardo.story.Focus;
import pardo.story.Moment;

/**
 * The steps {@code first} to {@code last} of one line, at whatever depth of calls.
 *
 * @param main the step that stands for them: the one of the statement itself in which most processors wrote
 */
public record Stretch(int first, int last, int main) {
    private static final int MOST_STEPS = 4_000;
    private static final int MOST_LISTED = 40;

    public static Stretch of(int step) {
        return new Stretch(step, step, step);
    }

    /** The lines of a moment, in order: the last ones, up to and after the one that matters most. None at the start or the result. */
    public static List<Stretch> all(Moment moment) {
        Execution execution = moment.execution();
        Focus focus = moment.focus();
        if (!execution.trace().has(focus.to())) {
            return List.of();
        }
        ArrayDeque<Stretch> all = new ArrayDeque<>();
        int key = moment.keyLine().to();
        int last = Math.min(focus.to(), key + MOST_STEPS);
        for (int step = last; step > focus.from() && (step >= key || all.size() < MOST_LISTED); step--) {
            if (step == focus.from() + 1
                    || last - step >= MOST_STEPS
                    || execution.action(step).level() % 2 == 0
                    || execution.context(step).folds()
                            != execution.context(step - 1).folds()) {
                all.push(between(execution, step, last));
                last = step - 1;
            }
        }
        return List.copyOf(all);
    }

    private static Stretch between(Execution execution, int first, int last) {
        return new Stretch(
                first,
                last,
                IntStream.rangeClosed(first, last)
                        .filter(step -> !execution.action(step).inReduction())
                        .boxed()
                        .max(Comparator.comparingInt((Integer step) ->
                                        execution.trace().step(step).writers().count())
                                .thenComparingInt(step -> step))
                        .orElse(last));
    }

    /** Within the line that matters most, the last that writes something in sight. A call has many. */
    public static Optional<Stretch> usual(Moment moment, List<Stretch> all) {
        Set<Variable> inSight =
                moment.variables().stream().map(Moment.Shown::variable).collect(Collectors.toSet());
        List<Stretch> own = new ArrayList<>(all.stream()
                .filter(each -> each.last > moment.keyLine().from()
                        && each.first <= moment.keyLine().to())
                .toList());
        Collections.reverse(own);
        return Stream.concat(
                        own.stream().filter(each -> {
                            int writer = moment.execution()
                                    .trace()
                                    .step(each.main)
                                    .writers()
                                    .next(0);
                            return writer >= 0
                                    && moment.replay().accesses(each.main, Mask.only(writer)).stream()
                                            .anyMatch(access -> access.isWrite()
                                                    && inSight.contains(
                                                            access.cell().variable()));
                        }),
                        own.stream())
                .findFirst();
    }

    public String statement(Execution execution) {
        return execution.program().statementAt(execution.locationOf(main));
    }
}
