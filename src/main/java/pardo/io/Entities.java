package pardo.io;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character references that GML, and DOT's HTML-like labels, borrow from HTML. */
public final class Entities {
    private static final Pattern REFERENCE = Pattern.compile("&(#[0-9]{1,7}|#x[0-9a-fA-F]{1,6}|[A-Za-z]{2,6});");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ", "szlig", "ß");
    private static final Map<String, String> ACCENTS = Map.of(
            "grave", "\u0300", "acute", "\u0301", "circ", "\u0302", "tilde", "\u0303", "uml", "\u0308", "ring",
            "\u030a", "cedil", "\u0327");

    private Entities() {}

    public static String decode(String text) {
        return text.indexOf('&') < 0
                ? text
                : REFERENCE
                        .matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(meaning(found.group(1)).orElse(found.group())));
    }

    private static Optional<String> meaning(String name) {
        if (name.startsWith("#")) {
            int code = name.startsWith("#x")
                    ? Integer.parseInt(name.substring(2), 16)
                    : Integer.parseInt(name.substring(1));
            return Optional.of(code).filter(Character::isValidCodePoint).map(Character::toString);
        }
        return Optional.ofNullable(NAMED.get(name))
                .or(() -> Optional.ofNullable(ACCENTS.get(name.substring(1)))
                        .map(accent -> Normalizer.normalize(name.charAt(0) + accent, Normalizer.Form.NFC)));
    }

    /** Leaves only printable ASCII, with no quotation mark or bare ampersand. */
    public static String encode(String text) {
        return text.codePoints()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '&' ? "&#" + c + ";" : Character.toString(c))
                .collect(joining());
    }
}
