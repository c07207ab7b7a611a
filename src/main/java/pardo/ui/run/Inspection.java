package pardo.ui.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pardo.language.Ending;
import pardo.machine.Access;
import pardo.machine.Cell;
import pardo.machine.Fault;
import pardo.machine.Mask;
import pardo.machine.Span;
import pardo.machine.Trace;
import pardo.machine.Variable;
import pardo.story.Focus;
import pardo.story.Locals;
import pardo.story.Moment;
import pardo.ui.document.Selection;

/**
 * The selection as every pane sees it: the vertices, the cells and the processors that go with what was picked. At a
 * fault, with nothing else picked, it is the fault's processors and cell.
 */
public final class Inspection {
    private final Moment moment;
    private final Touches touches;
    private final Selection selection;
    private final int step;
    private final BitSet processors = new BitSet();
    private final Set<Integer> vertices = new HashSet<>();
    private final Set<Cell> cells = new LinkedHashSet<>();

    /** One access of the picked cell. */
    public record Visit(int step, Access access) {}

    private final List<Visit> visits = new ArrayList<>();

    Inspection(Moment moment, Touches touches, Selection selection) {
        this.moment = moment;
        this.touches = touches;
        this.selection = selection;
        Focus focus = moment.focus();
        step = selection instanceof Selection.OfProcessor own && own.step() > focus.from() && own.step() <= focus.to()
                ? own.step()
                : focus.to();
        vertices.addAll(selection.vertices());
        if (selection instanceof Selection.OfCell picked) {
            inspectCell(picked.cell());
        } else if (hasStep() && selection instanceof Selection.OfProcessor picked) {
            inspectProcessor(picked.processor());
        } else if (hasStep() && !vertices.isEmpty()) {
            long[] vertexOf = Locals.at(moment).verticesOf(step);
            IntStream.range(0, vertexOf.length)
                    .filter(p -> vertices.contains((int) vertexOf[p]))
                    .forEach(processors::set);
        }
    }

    private void inspectCell(Cell cell) {
        cells.add(cell);
        if (isOverVertices(cell.variable(), 0)) {
            vertices.add((int) cell.indices()[0]);
        }
        Trace trace = moment.execution().trace();
        for (int each : touches.wasRead(cell) || touches.wasWritten(cell) ? touches.steps() : List.<Integer>of()) {
            moment.replay()
                    .accesses(each, trace.step(each).active(), (processor, isWrite, variable, address, value) -> {
                        if (variable == cell.variable() && address == cell.address()) {
                            visits.add(new Visit(each, new Access(processor, isWrite, cell, value)));
                            processors.set(processor, processors.get(processor) || each == step);
                        }
                    });
        }
    }

    private void inspectProcessor(int processor) {
        if (processor < moment.execution().trace().step(step).work()) {
            processors.set(processor);
            vertices.addAll(verticesOf(List.of(processor)));
            stepsWithSameProcessors()
                    .forEach(each -> accessesOf(each, processor).forEach(access -> cells.add(access.cell())));
        }
    }

    private Set<Integer> verticesOf(List<Integer> some) {
        long[] vertexOf =
                some.isEmpty() || !hasStep() ? new long[0] : Locals.at(moment).verticesOf(step);
        return some.stream()
                .filter(p -> p < vertexOf.length)
                .map(p -> (int) vertexOf[p])
                .collect(Collectors.toSet());
    }

    /** Whether a dimension of a variable has one index for each vertex. */
    public boolean isOverVertices(Variable variable, int dimension) {
        List<Span> spans = variable.layout();
        return dimension < spans.size()
                && spans.get(dimension)
                        .equals(new Span(1, moment.execution().input().n()));
    }

    /** The steps in focus in which a processor's number means what it means in the inspected step. */
    public List<Integer> stepsWithSameProcessors() {
        Trace trace = moment.execution().trace();
        return touches.steps().stream()
                .filter(each -> trace.step(each).team() == trace.step(step).team())
                .toList();
    }

    public List<Access> accessesOf(int inStep, int processor) {
        return moment.execution().trace().step(inStep).active().contains(processor)
                ? moment.replay().accesses(inStep, Mask.only(processor))
                : List.of();
    }

    public Moment moment() {
        return moment;
    }

    public Touches touches() {
        return touches;
    }

    public Selection selection() {
        return selection;
    }

    /** The machine step whose processors are meant. */
    public int step() {
        return step;
    }

    public boolean hasStep() {
        return moment.execution().trace().has(step);
    }

    public BitSet processors() {
        return processors;
    }

    public Set<Integer> vertices() {
        return vertices;
    }

    public Set<Cell> cells() {
        return cells;
    }

    public List<Visit> visits() {
        return visits;
    }

    public Optional<Fault> fault() {
        return moment.isEnd() && moment.execution().ending() instanceof Ending.Stopped stopped
                ? Optional.of(stopped.fault())
                : Optional.empty();
    }

    public Set<Integer> faultyVertices() {
        return verticesOf(fault().map(Fault::processors).orElse(List.of()));
    }
}
