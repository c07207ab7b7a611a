package pardo.formats.read;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pardo.io.Decimals;

/**
 * Which column of an edge table holds what, and how many rows at the top are a title or the header.
 *
 * @param headed whether the columns were named, in which case a row may have others
 */
record EdgeColumns(int skipped, boolean headed, int source, int target, int weight, int type, int candidate) {
    private static final int DEEPEST_HEADER = 12;
    private static final String SOURCE =
            "(source|from|src|origin|start|tail)(node|vertex)?(id|name)?|(node|vertex|id)(1|a|from)";
    private static final String TARGET =
            "(target|to|dst|dest|destination|end|head)(node|vertex)?(id|name)?|(node|vertex|id)(2|b|to)";

    static final EdgeColumns PLAIN = plain(0);

    private static EdgeColumns plain(int skipped) {
        return new EdgeColumns(skipped, false, 0, 1, 2, -1, -1);
    }

    static EdgeColumns of(Table table) {
        List<Table.Row> rows = table.sample();
        for (int k = 0; k < Math.min(DEEPEST_HEADER, rows.size()); k++) {
            List<String> names = rows.get(k).fields().stream()
                    .limit(100)
                    .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^a-z0-9]", ""))
                    .toList();
            ToIntFunction<String> column = regex -> IntStream.range(0, names.size())
                    .filter(c -> names.get(c).matches(regex))
                    .findFirst()
                    .orElse(-1);
            if (column.applyAsInt(SOURCE) >= 0 && column.applyAsInt(TARGET) >= 0 && !isData(rows, k)) {
                int weight = column.applyAsInt("(edge)?weights?");
                return new EdgeColumns(
                        k + 1,
                        true,
                        column.applyAsInt(SOURCE),
                        column.applyAsInt(TARGET),
                        weight >= 0 ? weight : column.applyAsInt("w|cost|length|distance|dist|value|capacity"),
                        column.applyAsInt("type|directed"),
                        column.applyAsInt("candidate"));
            }
        }
        int skipped = 0;
        while (skipped < Math.min(3, rows.size() - 1) && isHeading(table, skipped)) {
            skipped++;
        }
        return plain(skipped);
    }

    /** "start end" can be an edge. It is one if it has a weight, or if one of its names is on another row too. */
    private static boolean isData(List<Table.Row> rows, int index) {
        Table.Row row = rows.get(index);
        boolean usual = row.line().text().matches("(?i).*(source.*target|target.*source|from.*to|to.*from).*");
        return row.fields().stream().anyMatch(Decimals::isNumber)
                || (!usual
                        && (index > 0 || rows.size() == 1)
                        && row.width() == 2
                        && rows.get(0).width() == 2)
                || (!(usual && index == 0)
                        && row.width() == 2
                        && rows.stream()
                                .skip(index + 1L)
                                .anyMatch(other -> !other.fields().equals(row.fields())
                                        && !Collections.disjoint(other.fields(), row.fields())));
    }

    /** A row whose words are no vertices, and which either cannot be an edge or stands above nothing but numbers. */
    private static boolean isHeading(Table table, int index) {
        List<Table.Row> rows = table.sample();
        Table.Row row = rows.get(index);
        if (Decimals.isNumber(row.field(0))
                || Arrows.isIn(Arrows.spaced(row, Arrows.joinsNumbers(row.field(0))))
                || row.line().text().endsWith("}")
                || recurs(rows, index)) {
            return false;
        }
        boolean noEdge = row.width() > 3
                || (row.width() == 3 && !Decimals.isNumber(row.field(2)) && !Attributes.isMissing(row.field(2)));
        if (!table.isDelimited()) {
            return noEdge
                    && rows.get(rows.size() - 1).width() <= 3
                    && !(Decimals.isNumber(row.field(2)) && Decimals.isNumber(row.field(3)));
        }
        return noEdge
                || (row.width() == 1
                        && row.field(0).contains(" ")
                        && rows.get(index + 1).width() > 1)
                || standsAboveNumbers(rows, index);
    }

    private static boolean recurs(List<Table.Row> rows, int index) {
        Set<String> words = rows.get(index).fields().stream()
                .limit(2)
                .filter(word -> !Decimals.isNumber(word))
                .collect(Collectors.toSet());
        return rows.stream()
                .skip(index + 1L)
                .anyMatch(other -> words.contains(other.field(0)) || words.contains(other.field(1)));
    }

    static boolean standsAboveNumbers(List<Table.Row> rows, int index) {
        return rows.size() > index + 2
                && rows.get(index).fields().stream().noneMatch(Decimals::isNumber)
                && rows.stream()
                        .skip(index + 1L)
                        .allMatch(row -> row.fields().stream().allMatch(Decimals::isNumber));
    }
}
