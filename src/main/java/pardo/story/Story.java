package pardo.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pardo.language.Execution;
import pardo.language.runtime.Context;
import pardo.language.runtime.Section;
import pardo.language.runtime.Tell;
import pardo.language.runtime.Text;
import pardo.language.syntax.Location;
import pardo.machine.Observer;
import pardo.machine.Replay;
import pardo.machine.Values;

/**
 * A finished run as it is told: its outline, its beats, and at each focus a moment with its witness. It works things out
 * as they are asked for, so only one thread may use it at a time.
 */
public final class Story {
    /** How far back in a beat to look for the line that made its picture. */
    private static final int MOST_LINES_SEARCHED = 16;

    private final Execution execution;
    private final Replay replay;
    private final Outline outline;
    private final Passages passages;
    private final Beats beats;
    private final Witnesses witnesses;

    public Story(Execution execution) {
        this.execution = execution;
        replay = execution.trace().replay();
        outline = Outline.of(execution, execution.trace().replay());
        passages = new Passages(execution);
        beats = new Beats(execution, replay, passages);
        witnesses = new Witnesses(execution, replay, passages, beats);
    }

    public Execution execution() {
        return execution;
    }

    public Outline outline() {
        return outline;
    }

    /** Every beat, from the first press to the ending. */
    public Stream<Focus> beats() {
        return Stream.iterate(
                beatAfter(0), Objects::nonNull, focus -> focus.to() >= execution.end() ? null : beatAfter(focus.to()));
    }

    /** The first beat that ends after a position. */
    public Focus beatAfter(int position) {
        return focusTo(beats.after(position).map(Beat::end).orElse(execution.end()));
    }

    /** The last beat that ends before a position, or the start. */
    public Focus beatBefore(int position) {
        return beats.before(position).map(beat -> focusTo(beat.end())).orElse(Focus.START);
    }

    /** The beat that ends where a focus does, or else that focus. */
    public Focus asBeat(Focus focus) {
        return beats.endingAt(focus.to()).map(beat -> focusTo(beat.end())).orElse(focus);
    }

    private Focus focusTo(int end) {
        return end == execution.end()
                ? new Stops(execution).step(end)
                : new Focus(beats.before(end).map(Beat::end).orElse(0), end, 0);
    }

    public Moment moment(Focus focus) {
        return moment(focus, List.of());
    }

    /** {@code picked} is the vertex, or the two ends of the edge, that the viewer has selected. */
    public Moment moment(Focus focus, List<Integer> picked) {
        Optional<Beat> beat = focus.folds() > 0 ? Optional.empty() : beats.endingAt(focus.to());
        Telling telling = beat.filter(each -> focusTo(each.end()).equals(focus))
                .map(each -> tell(each, focus, picked))
                .orElseGet(() -> withCases(
                        Telling.silent(Moment.contextOf(execution, focus)),
                        tellsIn(focus),
                        (focus.to() == execution.end() ? beats.before(focus.to()) : beat)
                                .map(witnesses::usualIn)
                                .orElse(0),
                        picked));
        return new Moment(execution, replay, focus, picked, telling);
    }

    /** Those of a line or a step, or at the ending those of the section that presents the result. */
    private List<Tell> tellsIn(Focus focus) {
        int steps = execution.trace().length();
        if (focus.to() < execution.end()) {
            return beats.live(execution.tellsWithin(focus.from(), focus.to()).stream()
                    .filter(tell -> tell.context().folds() <= focus.folds())
                    .toList());
        }
        return execution.tellsWithin(steps - 1, steps).stream()
                .filter(tell -> execution.hasEpilogue()
                        && Objects.equals(
                                tell.context().section(),
                                execution.context(execution.end()).section()))
                .filter(tell -> new Cases(tell, execution, replay).count() > 0)
                .toList();
    }

    private Telling tell(Beat beat, Focus focus, List<Integer> picked) {
        Passages.Passage passage = passages.get(beat.passage());
        int first = Math.max(passage.first(), passages.lineAt(focus.from() + 1));
        Context context = passages.shown(keyLine(first, beat.line()));
        List<Location> lines = IntStream.rangeClosed(passages.lineAt(focus.from() + 1), passages.lineAt(focus.to()))
                .mapToObj(line -> passages.shown(line).location())
                .distinct()
                .toList();
        Telling plain = new Telling(context, lines, "", List.of(), List.of(), null);
        if (!beat.tells().isEmpty()) {
            return withCases(plain, beat.tells(), witnesses.usualIn(beat), picked);
        }
        if (beat.isIdle()) {
            return idle(beat, plain);
        }
        boolean hasRemark = context.note() != null && first == passage.first() && passage.words() != null;
        Focus own = new Focus(
                passages.endOf(passage.whole() != null ? first - 1 : beat.line() - 1), passages.endOf(beat.line()), 0);
        return new Telling(
                context,
                lines,
                hasRemark ? "" : ChangedCell.told(new Moment(execution, replay, own, picked, plain), picked),
                List.of(),
                List.of(),
                null);
    }

    /** The line to show beside the caption: the first that changed the picture, or else the first that wrote. */
    private int keyLine(int first, int last) {
        if (execution.trace().settings().model().network().isPresent()) {
            // The picture of a network shows what the last lines moved.
            return IntStream.iterate(last, line -> line >= first, line -> line - 1)
                    .filter(line -> beats.writes(line, line))
                    .findFirst()
                    .orElse(last);
        }
        return Stream.<IntPredicate>of(line -> beats.shows(line, line), line -> beats.writes(line, line))
                .map(test -> IntStream.rangeClosed(Math.max(first, last - MOST_LINES_SEARCHED), last)
                        .filter(test)
                        .findFirst())
                .flatMapToInt(OptionalInt::stream)
                .findFirst()
                .orElse(last);
    }

    private Telling idle(Beat beat, Telling plain) {
        int first = beat.passage();
        int passes = 1;
        for (OptionalInt earlier = beats.idlePass(first, -1);
                earlier.isPresent();
                earlier = beats.idlePass(first, -1)) {
            first = earlier.getAsInt();
            passes++;
        }
        Section section = plain.context().section();
        Text own = section == null ? null : section.script.idle();
        String sentence = section != null && own != null
                ? own.tell(section.title.viewpoint(), new Observer(replay.after(beat.end())))
                : passes > 1
                        ? "This is done " + Values.grouped(passes) + " times, and changes nothing in the picture."
                        : "";
        return new Telling(
                plain.context(),
                plain.lines(),
                sentence,
                List.of(),
                List.of(),
                passes > 1 ? passages.get(first).section() : null);
    }

    /** The first sentence chooses the witness, and any after it keep to the same vertex if they can. */
    private Telling withCases(Telling plain, List<Tell> tells, int usual, List<Integer> picked) {
        if (tells.isEmpty()) {
            return plain;
        }
        List<List<Tell>> choices = List.copyOf(tells.stream()
                .collect(Collectors.groupingBy(Tell::choice, TreeMap::new, Collectors.toList()))
                .values());
        Cases cases = casesFor(choices.get(0), picked);
        OptionalInt selected = Witnesses.selected(cases, picked);
        int witness = selected.orElseGet(() -> Witnesses.about(cases, usual));
        List<String> parts = new ArrayList<>(List.of(cases.sentenceOf(witness)));
        if (cases.others() > 0) {
            parts.add(
                    cases.others() == 1
                            ? "One other processor acts at the same time."
                            : "Another " + Values.grouped(cases.others()) + " processors act at the same time.");
        }
        for (List<Tell> choice : choices.subList(1, choices.size())) {
            Cases more = casesFor(choice, picked);
            parts.add(more.sentenceOf(
                    Witnesses.selected(more, picked).orElseGet(() -> Witnesses.about(more, cases.vertexOf(witness)))));
        }
        if (picked.size() == 1 && selected.isEmpty() && cases.vertexOf(witness) > 0) {
            parts.add("(There is nothing to tell of " + picked.get(0) + " here.)");
        }
        return new Telling(
                plain.context(),
                plain.lines(),
                String.join(" ", parts),
                cases.indicesOf(witness),
                cases.verticesOf(witness),
                null);
    }

    /** Of a sentence and its fallbacks, the first that has a case about what is selected, or else the first. */
    private Cases casesFor(List<Tell> choice, List<Integer> picked) {
        List<Cases> all = choice.stream()
                .limit(picked.isEmpty() ? 0 : choice.size())
                .map(tell -> new Cases(tell, execution, replay))
                .toList();
        return Stream.concat(
                        all.stream()
                                .filter(cases ->
                                        IntStream.range(0, cases.count()).anyMatch(k -> cases.isAbout(k, picked))),
                        all.stream()
                                .filter(cases ->
                                        Witnesses.selected(cases, picked).isPresent()))
                .findFirst()
                .orElseGet(() -> new Cases(choice.get(0), execution, replay));
    }
}
