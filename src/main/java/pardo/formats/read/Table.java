package pardo.formats.read;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import pardo.formats.GraphFormat;
import pardo.formats.Signatures;
import pardo.io.FormatException;

/**
 * A text as rows of fields, however they are separated and quoted. Comments and blank rows are left out. It can be gone
 * through more than once, and keeps only its first rows.
 */
public final class Table {
    private static final int SAMPLED_LINES = 200;
    private static final int SAMPLED_ROWS = 2_000;
    private static final int SAMPLED_FIELDS = 100_000;
    private static final char SPACES = ' ';
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern HINT =
            Pattern.compile("\\A\\s*+\"?sep=(.)\"?[ \\t]*+(?=\\n)", Pattern.CASE_INSENSITIVE);
    private static final Pattern HEADER =
            Pattern.compile("(?im)^(?:source|from) *([,;\t]) *(?:target|to)\\b|\\A([,;])[^,;\n]");
    /** What the writer puts before a name that a spreadsheet would take for a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?='*[=+@\\t-])");

    /** A row. Its fields are stripped, and it has no empty ones at its end. */
    record Row(Line line, List<String> fields) {
        int width() {
            return fields.size();
        }

        String field(int index) {
            return index >= 0 && index < fields.size() ? fields.get(index) : "";
        }
    }

    /** Takes a row, and says whether to go on. */
    interface Visitor {
        boolean visit(Row row) throws FormatException;
    }

    private final String text;
    private final char separator;
    private final String preamble;
    private final List<Row> sample = new ArrayList<>();
    private int sampledFields;

    Table(String written) throws FormatException {
        Matcher hint = HINT.matcher(written);
        boolean hinted = hint.find() && "\"#\n".indexOf(hint.group(1).charAt(0)) < 0;
        text = Pasted.plain(hinted ? hint.replaceFirst("") : written);
        separator = hinted ? hint.group(1).charAt(0) : separatorOf(text);
        preamble = preambleOf(text);
        forEach(row -> {
            sample.add(row);
            sampledFields += row.width();
            return isSampleWhole();
        });
    }

    /** The first rows. */
    List<Row> sample() {
        return sample;
    }

    boolean isSampleWhole() {
        return sample.size() < SAMPLED_ROWS && (sampledFields < SAMPLED_FIELDS || sample.size() < 8);
    }

    boolean isDelimited() {
        return separator != SPACES;
    }

    GraphFormat edgeFormat() {
        return separator == ',' ? GraphFormat.CSV : separator == '\t' ? GraphFormat.TSV : GraphFormat.EDGELIST;
    }

    /** The comment lines at the top, in lower case. */
    String preamble() {
        return preamble;
    }

    private static String preambleOf(String text) {
        return text.lines()
                .limit(20)
                .map(String::strip)
                .takeWhile(line -> line.isEmpty() || isComment(line))
                .collect(joining("\n"))
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
    }

    private static char separatorOf(String text) throws FormatException {
        List<String> lines = new ArrayList<>();
        Line.Cursor cursor = new Line.Cursor(text);
        for (Line line = cursor.next(); line != null && lines.size() < SAMPLED_LINES; line = cursor.next()) {
            line.checkLength();
            String start = line.text().substring(0, Math.min(500, line.text().length()));
            String bare = QUOTED.matcher(start.replaceFirst("^\"\",", ","))
                    .replaceAll("q")
                    .replaceFirst("\\s(#.*|\\{.*)", "");
            if (!isComment(bare) && bare.matches("(?s).*[\\s,;|].*")) {
                lines.add(bare);
            }
        }
        // A header, or a matrix's empty corner, shows the separator whatever the names below it contain.
        Matcher header = HEADER.matcher(lines.stream().limit(3).collect(joining("\n")));
        if (header.find()) {
            return (header.group(1) != null ? header.group(1) : header.group(2)).charAt(0);
        }
        Predicate<String> mostly = regex ->
                2 * lines.stream().filter(Pattern.compile(regex).asPredicate()).count() >= Math.max(1, lines.size());
        if (mostly.test("^[^\\s,;]+ ?:( |$)|^\\d+:|^[^,;\\t]*( -- |->|→)[^,;]*;?$")) {
            return SPACES;
        }
        boolean anyTabMatters = lines.stream()
                        .anyMatch(line -> line.contains("\t") && line.matches(".*([^\\s] [^\\s]|\\t\\t|\\tq).*|q\\t.*"))
                || text.startsWith("\t");
        if (mostly.test("\\t") && !mostly.test("[,;] *\\t")) {
            return anyTabMatters && !mostly.test("^[\\d.\\s-]+$") ? '\t' : SPACES;
        }
        if (mostly.test(";.*[^;\\s]|;;|^\\S+;$")) {
            return ';';
        }
        if (mostly.test("\\|")) {
            return '|';
        }
        return mostly.test(",")
                        && !lines.stream()
                                .filter(line -> line.contains(","))
                                .allMatch(line -> line.matches("([^\\s,]+\\s+){2}[+-]?\\d+,\\d+"))
                ? ','
                : SPACES;
    }

    void forEach(Visitor visitor) throws FormatException {
        if (isDelimited()) {
            forEachRecord(visitor);
            return;
        }
        Line.Cursor lines = new Line.Cursor(text);
        for (Line line = lines.next(); line != null; line = lines.next()) {
            List<String> words =
                    isComment(line.text()) ? List.of() : uncommented(line).words();
            if (!words.isEmpty() && !visitor.visit(new Row(line, words))) {
                return;
            }
        }
    }

    /** Cuts off a comment at the end, and a closing semicolon. */
    private static Line uncommented(Line line) throws FormatException {
        String text = line.text();
        int end = text.length();
        for (int at = 0; at < end; at++) {
            boolean startsWord = at == 0 || Line.isSpace(text.charAt(at - 1));
            if (startsWord && text.charAt(at) == '"') {
                at = line.closingQuote(at);
            } else if (startsWord && text.charAt(at) == '#') {
                end = at;
            }
        }
        String kept = text.substring(0, end).strip();
        return new Line(line.number(), kept.endsWith(";") ? kept.substring(0, kept.length() - 1) : kept);
    }

    private void forEachRecord(Visitor visitor) throws FormatException {
        CSVFormat dialect = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int reached = 0;
        try (CSVParser parser = CSVParser.parse(text, dialect)) {
            for (CSVRecord entry : parser) {
                reached = (int) parser.getCurrentLineNumber();
                List<String> fields = new ArrayList<>(entry.toList());
                fields.replaceAll(
                        field -> field.startsWith("'") ? GUARD.matcher(field).replaceFirst("") : field.strip());
                while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
                    fields.remove(fields.size() - 1);
                }

                boolean skipped =
                        fields.isEmpty() || (fields.size() == 1 && fields.get(0).matches("(%+|//) .*"));
                if (!skipped
                        && !visitor.visit(
                                new Row(new Line(reached, String.join(String.valueOf(separator), fields)), fields))) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException broken) {
            throw new Line(reached + 1, text.lines().skip(reached).findFirst().orElse(""))
                    .error("a quotation mark is not closed.");
        }
    }

    /** Whether Pardo wrote it as an edge list. */
    boolean isOwnEdgeList() {
        return preamble().startsWith(Signatures.EDGE_LIST.toLowerCase(Locale.ROOT));
    }
}
