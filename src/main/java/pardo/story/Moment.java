package pardo.story;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.language.runtime.Binding;
import pardo.language.runtime.Call;
import pardo.language.runtime.Context;
import pardo.language.runtime.Each;
import pardo.language.runtime.Format;
import pardo.language.runtime.Frame;
import pardo.language.runtime.Note;
import pardo.language.runtime.Place;
import pardo.language.runtime.Range;
import pardo.language.runtime.Section;
import pardo.language.runtime.Text;
import pardo.language.runtime.Viewpoint;
import pardo.language.syntax.Header;
import pardo.language.syntax.Location;
import pardo.machine.Cell;
import pardo.machine.Mask;
import pardo.machine.Memory;
import pardo.machine.Observer;
import pardo.machine.Replay;
import pardo.machine.Team;
import pardo.machine.Values;
import pardo.machine.Variable;
import pardo.picture.Figure;
import pardo.picture.Mark;

/** What a program shows and tells at one focus of a run. It belongs to the thread of its replay. */
public final class Moment {
    /** A variable in sight, and whether the section says that it matters now. */
    public record Shown(Variable variable, Format format, String meaning, boolean matters) {}

    /** An index or a private variable of one processor. */
    public record Local(String name, String text, boolean isIndex) {}

    private final Execution execution;
    private final Replay replay;
    private final Focus focus;
    private final List<Integer> picked;
    private final Context context;

    /** {@code picked} is the vertex, or the two ends of the edge, that the viewer has selected. */
    public Moment(Execution execution, Replay replay, Focus focus, List<Integer> picked) {
        this.execution = execution;
        this.replay = replay;
        this.focus = focus;
        this.picked = picked;
        this.context = execution.context(Math.max(1, focus.to())).seenWith(focus.folds());
    }

    /** The line that ends at a position, with a replay of its own and nothing selected. */
    public static Moment at(Execution execution, int position) {
        return new Moment(execution, execution.trace().replay(), new Stops(execution).at(position), List.of());
    }

    public Execution execution() {
        return execution;
    }

    /** The same moment with a replay of its own, for another thread. */
    public Moment detached() {
        return new Moment(execution, execution.trace().replay(), focus, picked);
    }

    public Replay replay() {
        return replay;
    }

    public Focus focus() {
        return focus;
    }

    public boolean isStart() {
        return focus.to() == 0;
    }

    public boolean isEnd() {
        return focus.to() >= execution.end();
    }

    private boolean isDone() {
        return isEnd() && execution.ending() instanceof Ending.Done;
    }

    public Memory memory() {
        return replay.after(focus.to());
    }

    public Memory memoryBefore() {
        return replay.after(focus.from());
    }

    /** The line that has just run; none at the start, or when the run is done. */
    public Optional<Location> location() {
        return isStart() || isDone() ? Optional.empty() : Optional.of(context.location());
    }

    /** The titles of the sections that hold this moment, from the outermost in. */
    public List<String> sections() {
        if (isDone() && !execution.hasEpilogue()) {
            return List.of("Done");
        }
        return isStart() || context.section() == null
                ? List.of()
                : context.section().path().stream()
                        .map(section -> tell(section.title, replay))
                        .toList();
    }

    /** What the section says, with the values as they are now. */
    public String narration() {
        if (isStart()) {
            return execution.program().header().about();
        }
        if (isEnd() && !(isDone() && execution.hasEpilogue())) {
            return execution.ending().message();
        }
        for (Section section = context.section(); section != null; section = section.parent) {
            if (section.narration != Text.EMPTY) {
                return section.narration.tell(section.title.viewpoint().picking(picked), new Observer(memory()));
            }
        }
        return "";
    }

    /** What the last {@code say} says, with the values as they were when it was reached. */
    public String remark() {
        return isStart() || isEnd() || context.note() == null ? "" : tell(context.note(), replay);
    }

    static String tell(Note note, Replay replay) {
        return note.text().tell(note.viewpoint(), new Observer(replay.after(note.step())));
    }

    public List<Figure> figures() {
        if (isStart()) {
            return List.of();
        }
        List<Figure> figures = Staging.of(context).figures(memory(), picked, execution.input());
        execution
                .trace()
                .settings()
                .model()
                .network()
                .filter(network -> !isDone())
                .ifPresent(network -> figures.add(NetworkFigure.of(this, network)));
        return figures;
    }

    /** The same drawings of the memory as it was before the focus, to tell what has just changed. */
    public List<Figure> figuresBefore() {
        return isStart() ? List.of() : Staging.of(context).figures(memoryBefore(), picked, execution.input());
    }

    /** The cells from which one of the figures makes a mark. */
    public List<Cell> cellsBehind(Figure figure, Mark mark) {
        return Staging.of(context).cellsBehind(figure, mark, memory(), picked);
    }

    /** A value as the variable that holds it is shown. */
    public String textOf(Cell cell, long value) {
        return variables().stream()
                .filter(shown -> shown.variable() == cell.variable())
                .findFirst()
                .map(Shown::format)
                .orElse(Format.NUMBER)
                .text(value, execution.input());
    }

    /** The line that has just run, as it is listed. */
    public String lineText() {
        return location()
                .flatMap(at -> at.source().text().lines().skip(at.line() - 1L).findFirst())
                .map(String::strip)
                .orElse("");
    }

    /** Where the run is, in a few words. */
    public String heading() {
        Header header = execution.program().header();
        if (isStart()) {
            return header.title() + (header.citation().isEmpty() ? "" : "  ·  " + header.citation());
        }
        if (isEnd() && execution.ending() instanceof Ending.Stopped stopped) {
            return "Machine step " + Values.grouped(execution.end()) + " was refused  ·  " + stopped.location();
        }
        return isEnd() && !isDone() ? "The algorithm cannot take this input" : String.join("  ›  ", sections());
    }

    /** The shared variables in sight and the controller's own, with those that matter now first. */
    public List<Shown> variables() {
        Map<Variable, Shown> shown = new LinkedHashMap<>();
        BiConsumer<Binding, Boolean> add = (binding, matters) -> {
            if (binding instanceof Binding.Stored stored
                    && (stored.variable().isShared()
                            || stored.variable().owner().isController())) {
                shown.putIfAbsent(
                        stored.variable(), new Shown(stored.variable(), stored.format(), stored.meaning(), matters));
            }
        };
        if (!isStart()) {
            Staging.of(context).bindings().forEach(binding -> add.accept(binding, true));
        }
        (isStart() ? context.outermost() : context).frame().forEach((name, binding) -> add.accept(binding, false));
        return List.copyOf(shown.values());
    }

    /** The calls in progress, innermost first, each with its arguments; at most {@code most} of them. */
    public List<String> calls(int most) {
        List<String> calls = new ArrayList<>();
        Observer observer = new Observer(memory());
        for (Call call = isStart() ? null : context.call();
                call != null && calls.size() < most;
                call = call.site().call()) {
            List<String> arguments = new ArrayList<>();
            for (int slot = 0; slot < call.procedure().formals.size(); slot++) {
                Binding binding = call.arguments().get(0, slot);
                if (!call.procedure().formals.get(slot).isValue()) {
                    continue;
                }
                Team owner = binding instanceof Binding.Stored stored
                        ? stored.variable().owner()
                        : Team.CONTROLLER;
                arguments.add(
                        owner.isController()
                                ? Text.label(new Place(0, slot))
                                        .tell(new Viewpoint(call.arguments(), owner, 0), observer)
                                : call.procedure().formals.get(slot).name());
            }
            calls.add(call.procedure().name + "(" + String.join(", ", arguments) + ")");
        }
        return calls;
    }

    public int callDepth() {
        return isStart() || context.call() == null ? 0 : context.call().depth();
    }

    /**
     * The vertex that each processor of a step works for, or nothing if the step's indices are not vertices. That is
     * its outermost index that runs over vertices; for the controller, its procedure's first such variable.
     */
    public long[] verticesOf(int step) {
        Frame frame = execution.context(step).frame();
        Team team = execution.trace().step(step).team();
        List<Binding> found = new ArrayList<>();
        frame.forEachOwn((name, binding) -> {
            boolean allVertices = binding instanceof Binding.Index index
                    && !name.startsWith(Range.PLACE_OF)
                    && index.team().parent().isController()
                    && index.team().size() == execution.input().n();
            boolean ofVertex = binding instanceof Binding.Stored stored
                    && stored.format().type() == Format.Type.VERTEX
                    && !stored.variable().isShared()
                    && stored.variable().owner().isController() == team.isController();
            if (allVertices || ofVertex) {
                found.add(binding);
            }
        });
        return found.isEmpty() ? new long[0] : valuesOf(found.get(0), step, Mask.all(team.size()));
    }

    private long[] valuesOf(Binding binding, int step, Mask processors) {
        Frame alone = new Frame(List.of(Frame.HIDDEN), null, context.frame().world()).with(0, binding);
        return new Each.Crowd(alone, execution.trace().step(step).team(), processors)
                .values(new Place(0, 0), new Observer(replay.after(step)));
    }

    /** One processor's indices, loop counters and private variables, after a step. */
    public List<Local> localsOf(int step, int processor) {
        List<Local> locals = new ArrayList<>();
        execution.context(step).frame().forEachOwn((name, binding) -> {
            if (binding instanceof Binding.Index
                    || binding instanceof Binding.Constant
                    || (binding instanceof Binding.Stored stored
                            && !stored.variable().isShared())) {
                long value = valuesOf(binding, step, Mask.only(processor))[0];
                boolean isIndex = binding instanceof Binding.Index
                        || (binding instanceof Binding.Stored own
                                && own.variable().kind() == Variable.Kind.INDEX);
                locals.add(new Local(name, binding.format().text(value, execution.input()), isIndex));
            }
        });
        return locals;
    }
}
