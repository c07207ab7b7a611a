package pardo.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Evaluates the text of a row of a {@link RandomProgram}, sharing no code with the language. */
final class RowText {
    private static final Pattern WORD = Pattern.compile("[0-9]+|[A-Za-z][a-z0-9]*|\\S");
    private final ArrayDeque<String> words;
    private final Map<String, Long> values;

    private RowText(String text, Map<String, Long> values) {
        this.words = WORD.matcher(text)
                .results()
                .map(found -> found.group())
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.values = values;
    }

    /** The value of each stage of "a = b = c". {@code values} has cells such as "A[3]", and names. */
    static List<Long> stages(String text, Map<String, Long> values) {
        RowText reader = new RowText(text, values);
        List<Long> stages = new ArrayList<>();
        do {
            stages.add(reader.sum());
        } while (reader.skip("="));
        assertThat(reader.words).as(text).isEmpty();
        return stages;
    }

    private boolean skip(String word) {
        return word.equals(words.peek()) && !words.pop().isEmpty();
    }

    private long comparison(String closer) {
        long left = sum();
        long value = skip("<") ? (left < sum() ? 1 : 0) : skip("=") ? (left == sum() ? 1 : 0) : left;
        assertThat(words.pop()).isEqualTo(closer);
        return value;
    }

    private long sum() {
        long left = product();
        return skip("+") ? left + product() : skip("-") ? left - product() : left;
    }

    private long product() {
        long left = atom();
        return skip("*")
                ? left * atom()
                : skip("mod") ? Math.floorMod(left, atom()) : skip("div") ? Math.floorDiv(left, atom()) : left;
    }

    private long atom() {
        String word = words.pop();
        if (skip("of")) {
            LongSummaryStatistics terms = new LongSummaryStatistics();
            do {
                terms.accept(atom());
            } while (skip(","));
            return word.equals("sum") ? terms.getSum() : word.equals("min") ? terms.getMin() : terms.getMax();
        }
        return word.equals("(")
                ? comparison(")")
                : word.equals("-")
                        ? -atom()
                        : word.matches("[0-9]+")
                                ? Long.parseLong(word)
                                : values.get(skip("[") ? word + "[" + comparison("]") + "]" : word);
    }
}
