package pardo.formats.read;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import pardo.graph.Edge;
import pardo.io.Decimals;
import pardo.io.FormatException;

/** Reads an adjacency matrix, with or without names for its rows and columns. If it is symmetric, it is undirected. */
final class MatrixReader {
    private static final Set<String> NO_EDGE =
            Set.of("", "0", "-", "–", "—", ".", "·", "inf", "infinity", "∞", "na", "nan", "none");
    private static final int DEEPEST_START = 4;

    /**
     * Where the matrix lies in a table.
     *
     * @param skipped the rows above its first row of entries
     * @param names those of its columns, if it has any
     */
    record Layout(int skipped, int n, List<String> names, boolean rowsNamed) {
        boolean isBare() {
            return names.isEmpty() && !rowsNamed;
        }
    }

    private MatrixReader() {}

    private static boolean isBlank(String entry) {
        return NO_EDGE.contains(entry.toLowerCase(Locale.ROOT));
    }

    private static boolean isEntry(String entry) {
        return isBlank(entry) || Decimals.isNumber(entry);
    }

    /** A row of digits with nothing between them is one entry to a digit. */
    private static List<String> fieldsOf(Table.Row row) {
        return row.width() == 1 && row.field(0).matches("[01]{3,}")
                ? row.field(0).chars().mapToObj(Character::toString).toList()
                : row.fields();
    }

    /** The layout that the top of a table suggests. It says nothing of whether the rest agrees. */
    static Optional<Layout> layoutOf(Table table) {
        List<Table.Row> rows = table.sample();
        for (int top = 0; top < Math.min(DEEPEST_START, rows.size()); top++) {
            List<String> first = fieldsOf(rows.get(top));
            List<String> next = top + 1 < rows.size() ? rows.get(top + 1).fields() : List.of();
            boolean nextNamed = next.size() > 0 && next.stream().skip(1).allMatch(MatrixReader::isEntry);
            boolean numeric = first.stream().allMatch(MatrixReader::isEntry);
            // The names of the columns, after a corner or not, are those that the rows then have.
            for (int corner = first.size() > 1 && nextNamed ? 1 : -1; corner >= 0; corner--) {
                List<String> names = first.subList(corner, first.size());
                List<String> starts =
                        rows.stream().skip(top + 1L).map(row -> row.field(0)).toList();
                boolean distinct = Set.copyOf(names).size() == names.size();
                boolean marked = corner == 1
                        ? first.get(0).isEmpty()
                        : next.size() == first.size() + 1
                                && first.stream().noneMatch(Decimals::isNumber)
                                && starts.size() > 1;
                if (distinct
                        && (starts.size() == names.size() || marked || !table.isSampleWhole())
                        && (names.size() > 2 || marked)
                        && names.containsAll(starts)) {
                    return Optional.of(new Layout(top + 1, names.size(), names, true));
                }
            }
            if (numeric) {
                return Optional.of(new Layout(top, first.size(), List.of(), false));
            }
            if (first.size() > 1
                    && next.size() == first.size()
                    && first.stream().noneMatch(MatrixReader::isEntry)
                    && next.stream().allMatch(MatrixReader::isEntry)) {
                return Optional.of(new Layout(top + 1, first.size(), first, false));
            }
            if (first.size() > 3 && first.stream().skip(1).allMatch(MatrixReader::isEntry)) {
                return Optional.of(new Layout(top, first.size() - 1, List.of(), true));
            }
        }
        return Optional.empty();
    }

    static void read(Table table, GraphBuilder graph) throws FormatException {
        if (table.sample().isEmpty()) {
            return;
        }
        Layout layout = layoutOf(table)
                .orElseThrow(() -> table.sample().get(0).line().error("this is not the start of an adjacency matrix."));
        int n = layout.n;
        Set<String> unseen = new HashSet<>(layout.names);
        for (String name : layout.names) {
            graph.vertex(name);
        }
        if (layout.names.isEmpty() && layout.rowsNamed) {
            table.forEach(row -> row.line().number()
                            < table.sample().get(layout.skipped).line().number()
                    || graph.vertex(row.field(0)) < n);
        } else if (layout.names.isEmpty()) {
            graph.numbered(n, 1);
        }
        if (graph.n() != n) {
            throw table.sample()
                    .get(layout.skipped)
                    .line()
                    .error("the matrix has " + n + " columns, and needs as many rows with different names.");
        }
        int[] count = {-layout.skipped};
        Line[] last = {table.sample().get(0).line()};
        table.forEach(row -> {
            last[0] = row.line();
            if (++count[0] > n) {
                throw row.line().error("the matrix has " + n + " columns, so this row is one too many.");
            }
            if (count[0] > 0 && layout.rowsNamed && !layout.names.isEmpty() && !unseen.remove(row.field(0))) {
                throw row.line().error("no column is left with this row's name.");
            }
            if (count[0] > 0) {
                List<String> fields = layout.rowsNamed ? row.fields().subList(1, row.width()) : fieldsOf(row);
                boolean mayBeShort = table.isDelimited() && layout.rowsNamed;
                if (fields.size() > n || (fields.size() < n && !mayBeShort)) {
                    throw row.line()
                            .error("this row has " + fields.size() + " entries, but the matrix has " + n + " columns.");
                }
                entries(layout.rowsNamed ? graph.vertex(row.field(0)) : count[0], fields, row.line(), graph);
            }
            return true;
        });
        if (count[0] < n) {
            throw last[0].error("the matrix ends after " + count[0] + " rows, but it has " + n + " columns.");
        }
        graph.joinIfSymmetric();
        graph.dropUnitWeights();
    }

    private static void entries(int from, List<String> fields, Line line, GraphBuilder graph) throws FormatException {
        for (int column = 0; column < fields.size(); column++) {
            BigDecimal weight =
                    isBlank(fields.get(column)) ? BigDecimal.ZERO : line.decimal(fields.get(column), "entry");
            if (weight.signum() != 0) {
                graph.edge(new Edge(from, column + 1, true, weight, false));
            }
        }
    }
}
