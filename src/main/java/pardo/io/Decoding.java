package pardo.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the bytes of a file into text with plain line feeds and no Markdown fence, whichever way it was saved. */
public final class Decoding {
    private static final int SNIFFED = 4096;
    private static final Pattern DECLARED =
            Pattern.compile("^<\\?xml[^>]{0,100}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]{0,40})");
    private static final Map<String, String> BINARY = Map.of(
            "PK\u0003\u0004", "a zip archive or a spreadsheet. Unpack it, or save it as CSV",
            "\u00d0\u00cf\u0011\u00e0", "a spreadsheet or another Office file. Save it as CSV",
            "\u001f\u008b", "compressed with gzip. Unpack it first",
            "%PDF-", "a PDF document, not a graph file",
            "\u0089PNG", "a picture, not a graph file",
            "{\\rtf", "a word processor's document. Save it as plain text");

    private Decoding() {}

    /** {@code warn} is told if the encoding had to be guessed. */
    public static String decode(byte[] bytes, Consumer<String> warn) throws FormatException {
        String head = new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> kind : BINARY.entrySet()) {
            if (head.startsWith(kind.getKey())) {
                throw new FormatException("it is " + kind.getValue() + ".");
            }
        }
        Charset charset = wide(head).orElseGet(() -> isUtf8(bytes) ? UTF_8 : legacy(head, warn));
        String text = new String(bytes, charset);
        if (text.indexOf('\0') >= 0) {
            throw new FormatException("it is not a text file.");
        }
        text = text.replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ');
        if (text.startsWith("```") && text.stripTrailing().endsWith("\n```")) {
            text = text.substring(text.indexOf('\n'), text.lastIndexOf("```"));
        }
        return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    }

    /** UTF-16 and UTF-32, by the byte-order mark or by where the zero bytes of plain letters fall. */
    private static Optional<Charset> wide(String head) {
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        long[] zeros = new long[2];
        IntStream.range(0, head.length()).filter(k -> head.charAt(k) == 0).forEach(k -> zeros[k % 2]++);
        boolean isWide = Math.max(zeros[0], zeros[1]) > Math.max(head.length() / 16, 8 * Math.min(zeros[0], zeros[1]));
        return isWide
                ? Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(1 << 16);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static Charset legacy(String head, Consumer<String> warn) {
        Matcher declared = DECLARED.matcher(head);
        if (declared.find()
                && !declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")
                && Charset.isSupported(declared.group(1))) {
            return Charset.forName(declared.group(1));
        }
        warn.accept("The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.");
        return Charset.forName("windows-1252");
    }
}
