package pardo.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pardo.graph.Box;
import pardo.machine.Machine;
import pardo.scene.Camera;
import pardo.scene.Look;
import pardo.scene.Subject;
import pardo.scene.painters.Composer;
import pardo.scene.painters.MachinePainter;
import pardo.scene.shapes.Scene;
import pardo.story.Focus;
import pardo.story.Moment;
import pardo.story.Stops;
import pardo.story.Story;
import pardo.story.activity.ProcessorTable;
import pardo.teach.PlacedBookmark;
import pardo.teach.Question;

/** Chooses the moments of a run that an export shows, and makes their slides. */
final class Storyboard {
    private static final int MOST_SECTIONS = 120;
    private static final int MOST_QUESTIONS = 8;
    /** Past this many beats, looking at each one's picture would take too long. */
    private static final int MOST_EXAMINED = 4_000;

    private final Export export;
    private final Story story;
    private final Camera camera;
    private String remark = "";

    Storyboard(Export export) {
        this.export = export;
        this.story = new Story(export.execution());
        this.camera = Camera.fitting(export.graph());
    }

    Moment moment(Focus focus) {
        Machine.checkCancelled();
        return story.moment(focus);
    }

    Slide slide(Subject subject, String heading, String text, String code) {
        return new Slide(
                Composer.compose(subject, camera, Slide.PICTURE, new Look(export.palette(), 1)),
                export.palette(),
                heading,
                text,
                code);
    }

    Slide slide(Focus focus) {
        Moment moment = moment(focus);
        if (export.machine()) {
            return new Slide(
                    machine(moment, Slide.PICTURE),
                    export.palette(),
                    moment.heading(),
                    moment.caption(),
                    moment.lineText());
        }
        return slide(Subject.of(export.graph(), moment), moment.heading(), moment.caption(), moment.lineText());
    }

    Slide slide(PlacedBookmark bookmark) {
        Slide plain = slide(story.asBeat(new Stops(export.execution()).at(bookmark.step())));
        return new Slide(
                plain.scene(),
                plain.palette(),
                plain.heading(),
                (plain.text() + (bookmark.note().isBlank() ? "" : "  Note: " + bookmark.note())),
                plain.code());
    }

    List<Focus> sections() {
        return thinned(
                new Stops(export.execution())
                        .walk(Stops::nextSection)
                        .map(story::asBeat)
                        .toList(),
                MOST_SECTIONS);
    }

    /** The start, and then every beat. */
    List<Focus> beats(int most) {
        return thinned(Stream.concat(Stream.of(Focus.START), story.beats()).toList(), most);
    }

    Scene machine(Moment moment, Box area) {
        return MachinePainter.compose(
                ProcessorTable.usual(moment), OptionalInt.empty(), area, new Look(export.palette(), 1));
    }

    /** The picture alone. */
    Scene picture(Focus focus) {
        return export.machine()
                ? slide(focus).scene()
                : slide(Subject.of(export.graph(), moment(focus)).withoutWitness(), "", "", "")
                        .scene();
    }

    /** One of each sort first, and then seconds, in the order of the run. */
    List<Question> questions() {
        Map<String, List<Question>> bySort = story.beats()
                .limit(MOST_EXAMINED)
                .flatMap(focus -> Question.before(moment(focus)).stream())
                .collect(Collectors.groupingBy(Question::sort, LinkedHashMap::new, Collectors.toList()));
        // The later sorts come first, since they are the algorithm's own and not its preparations.
        List<List<Question>> sorts = new ArrayList<>(bySort.values());
        Collections.reverse(sorts);
        return IntStream.range(0, 3)
                .boxed()
                .flatMap(round -> sorts.stream()
                        .filter(sort -> round < sort.size())
                        .map(sort -> sort.get(sort.size() - 1 - round)))
                .limit(MOST_QUESTIONS)
                .sorted(Comparator.comparingInt(
                        question -> question.moment().focus().to()))
                .toList();
    }

    private List<Focus> thinned(List<Focus> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        remark = "The run is long, so the file shows " + most + " moments spread evenly over it.";
        return IntStream.range(0, most)
                .mapToObj(k -> all.get((int) ((long) k * (all.size() - 1) / (most - 1))))
                .toList();
    }

    String remark() {
        return remark;
    }
}
