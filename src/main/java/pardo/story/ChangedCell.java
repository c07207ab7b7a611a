package pardo.story;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pardo.language.runtime.Input;
import pardo.machine.Cell;
import pardo.machine.Values;
import pardo.machine.Variable;

/** Tells one cell that a moment changed, for lines that the author has given no sentence. */
final class ChangedCell {
    private static final int MOST_CELLS = 1 << 20;

    private ChangedCell() {}

    /** One in the row of the selected vertex, if there is such a one. Empty if nothing in sight changed. */
    static String told(Moment moment, List<Integer> picked) {
        for (Moment.Shown shown : moment.variables()) {
            Variable variable = shown.variable();
            if (variable.size() > MOST_CELLS) {
                continue;
            }
            long[] before = moment.memoryBefore().cells(variable).clone();
            long[] now = moment.memory().cells(variable);
            int[] changed = IntStream.range(0, variable.size())
                    .filter(address -> before[address] != now[address])
                    .toArray();
            if (changed.length > 0) {
                Cell cell = Arrays.stream(changed)
                        .limit(picked.isEmpty() ? 1 : changed.length)
                        .mapToObj(address -> new Cell(variable, address))
                        .filter(each -> each.indices().length > 0 && picked.contains((int) each.indices()[0]))
                        .findFirst()
                        .orElse(new Cell(variable, changed[0]));
                Input input = moment.execution().input();
                int others = changed.length - 1;
                return cell + " changes from " + shown.format().text(before[cell.address()], input) + " to "
                        + shown.format().text(now[cell.address()], input)
                        + (others == 0
                                ? "."
                                : others == 1
                                        ? ", and one other cell changes too."
                                        : ", and " + Values.grouped(others) + " other cells change too.");
            }
        }
        return "";
    }
}
