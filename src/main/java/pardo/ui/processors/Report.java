package pardo.ui.processors;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pardo.machine.Access;
import pardo.machine.Cell;
import pardo.machine.Fault;
import pardo.machine.Step;
import pardo.machine.Team;
import pardo.machine.Values;
import pardo.machine.Variable;
import pardo.story.Locals;
import pardo.story.Moment;
import pardo.ui.document.Selection;
import pardo.ui.run.Inspection;

/** Puts into words what the picked processor did, or who touched the picked cell, or else what the whole step did. */
final class Report {
    private static final int MOST_NAMED = 8;
    private static final int MOST_STEPS = 4;

    /** The style of a line. */
    enum Tone {
        HEADING,
        PLAIN,
        READ,
        WRITE
    }

    record Line(Tone tone, String text) {}

    private final Inspection inspection;
    private final Moment moment;
    private final long physical;
    private final List<Line> lines = new ArrayList<>();

    private Report(Inspection inspection, long physical) {
        this.inspection = inspection;
        this.moment = inspection.moment();
        this.physical = physical;
    }

    static List<Line> of(Inspection inspection, long physical) {
        Report report = new Report(inspection, physical);
        List<Integer> faulty = inspection.fault().map(Fault::processors).orElse(List.of());
        if (inspection.selection() instanceof Selection.OfCell picked) {
            report.cell(picked.cell());
        } else if (!inspection.hasStep()) {
            report.add(
                    Tone.PLAIN,
                    "Each row is one of P processors, and each column a time slot. A step that needs more than P takes several slots. Click a tile to see what was read and written.");
        } else if (inspection.selection() instanceof Selection.OfProcessor picked) {
            report.processor(picked.processor());
        } else if (!inspection.processors().isEmpty()) {
            inspection.processors().stream().limit(MOST_STEPS).forEach(report::processor);
        } else if (!faulty.isEmpty()) {
            faulty.forEach(report::processor);
            report.add(Tone.PLAIN, "The rules hold for each step as a whole, whatever P is.");
        } else {
            report.step();
        }
        return report.lines;
    }

    private void add(Tone tone, String text) {
        lines.add(new Line(tone, text));
    }

    private Step record(int step) {
        return moment.execution().trace().step(step);
    }

    private void step() {
        int first = moment.focus().from() + 1;
        int last = moment.focus().to();
        ToLongFunction<ToLongFunction<Step>> total = part -> IntStream.rangeClosed(first, last)
                .mapToObj(this::record)
                .mapToLong(part)
                .sum();
        long work = total.applyAsLong(Step::work);
        long slots = total.applyAsLong(step -> (step.work() - 1) / physical + 1);
        add(
                Tone.HEADING,
                first == last
                        ? "Step %s: %s, in %s"
                                .formatted(Values.grouped(last), counted(work, "processor"), counted(slots, "slot"))
                        : "Steps %s–%s: work %s, in %s"
                                .formatted(
                                        Values.grouped(first),
                                        Values.grouped(last),
                                        Values.grouped(work),
                                        counted(slots, "slot")));
        add(Tone.READ, Values.grouped(total.applyAsLong(step -> step.readers().count())) + " read shared memory");
        add(Tone.WRITE, Values.grouped(total.applyAsLong(step -> step.writers().count())) + " wrote to it");
        add(
                Tone.PLAIN,
                Values.grouped(work - total.applyAsLong(step -> step.active().count())) + " masked by a test, "
                        + Values.grouped(slots * physical - work) + " idle");
    }

    private static String counted(long count, String noun) {
        return Values.grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private void processor(int processor) {
        int step = inspection.step();
        if (processor >= record(step).work()) {
            add(
                    Tone.HEADING,
                    Team.label(processor) + " is idle: step " + Values.grouped(step) + " enlists only "
                            + Values.grouped(record(step).work()) + ".");
            return;
        }
        Map<Boolean, String> locals = Locals.at(moment).of(step, processor).stream()
                .collect(Collectors.partitioningBy(
                        Locals.Local::isIndex,
                        Collectors.mapping(local -> local.name() + " = " + local.text(), joining(", "))));
        String indices = locals.getOrDefault(true, "");
        add(
                Tone.HEADING,
                Team.label(processor)
                        + (indices.isEmpty() ? "" : " (" + indices + ")")
                        + (record(step).work() > physical
                                ? ", on row " + (processor % physical + 1) + " in slot " + (processor / physical + 1)
                                : ""));
        List<Integer> steps = inspection.stepsWithSameProcessors().stream()
                .filter(each -> record(each).active().contains(processor))
                .toList();
        List<Integer> told = steps.subList(Math.max(0, steps.size() - MOST_STEPS), steps.size());
        List<Access> accesses = new ArrayList<>();
        List<String> writes = new ArrayList<>();
        for (int each : told) {
            for (Access access : inspection.accessesOf(each, processor)) {
                if (access.isWrite() && access.cell().variable().kind() != Variable.Kind.INDEX) {
                    writes.add(access.cell().label() + ": "
                            + moment.textOf(
                                    access.cell(),
                                    moment.replay().after(each - 1).get(access.cell())) + " → "
                            + moment.textOf(access.cell(), access.value()));
                } else if (access.cell().variable().isShared()) {
                    accesses.add(access);
                }
            }
        }
        if (!accesses.isEmpty()) {
            add(
                    Tone.READ,
                    "read "
                            + accesses.stream()
                                    .map(access -> access.cell() + " = " + moment.textOf(access.cell(), access.value()))
                                    .distinct()
                                    .collect(joining(", ")));
        }
        if (!writes.isEmpty()) {
            add(Tone.WRITE, (inspection.fault().isPresent() ? "would write " : "wrote ") + String.join(", ", writes));
        }
        if (!record(step).active().contains(processor)) {
            add(Tone.PLAIN, "masked in step " + Values.grouped(step) + ": a test switched it off");
        }
        if (!locals.getOrDefault(false, "").isEmpty()) {
            add(Tone.PLAIN, "its own: " + locals.get(false));
        }
    }

    private void cell(Cell cell) {
        String before = moment.textOf(cell, moment.memoryBefore().get(cell));
        String after = moment.textOf(cell, moment.memory().get(cell));
        add(Tone.HEADING, cell + (before.equals(after) ? " = " : ": " + before + " → ") + after);
        Map<Integer, List<Inspection.Visit>> byStep = inspection.visits().stream()
                .collect(Collectors.groupingBy(Inspection.Visit::step, TreeMap::new, Collectors.toList()));
        byStep.entrySet().stream().skip(Math.max(0, byStep.size() - MOST_STEPS)).forEach(entry -> {
            for (boolean isWrite : new boolean[] {false, true}) {
                int[] who = entry.getValue().stream()
                        .map(Inspection.Visit::access)
                        .filter(access -> access.isWrite() == isWrite)
                        .mapToInt(Access::processor)
                        .distinct()
                        .toArray();
                if (who.length > 0) {
                    add(
                            isWrite ? Tone.WRITE : Tone.READ,
                            (isWrite ? "written by " : "read by ")
                                    + Arrays.stream(who)
                                            .limit(MOST_NAMED)
                                            .mapToObj(Team::label)
                                            .collect(joining(", "))
                                    + (who.length > MOST_NAMED
                                            ? " and " + Values.grouped(who.length - MOST_NAMED) + " more"
                                            : "")
                                    + " in step " + Values.grouped(entry.getKey()));
                }
            }
        });
        if (byStep.isEmpty()) {
            add(Tone.PLAIN, "No processor touched it in this line.");
        }
    }
}
