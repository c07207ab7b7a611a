package pardo.language.syntax;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.antlr.v4.runtime.ParserRuleContext;
import pardo.language.grammar.PardoParser.BlockContext;
import pardo.language.grammar.PardoParser.StatementContext;
import pardo.language.grammar.PardoParser.TextContext;

/** Gives the statement on a line whole, though it may run over several, and without its narration or comments. */
public final class StatementTexts {
    private final NavigableMap<Integer, String> lines = new TreeMap<>();
    /** The lines that go on in the next. */
    private final BitSet continued = new BitSet();

    public StatementTexts(Source source) {
        Listing.bare(source)
                .forEach(line -> lines.put(
                        line.number(),
                        line.pieces().stream()
                                .filter(piece -> piece.kind() != Listing.Kind.COMMENT)
                                .map(Listing.Piece::text)
                                .collect(joining())
                                .strip()));
        findBreaks(new Parsing(source).file());
    }

    /** A statement with a block is only its head. */
    private void findBreaks(ParserRuleContext node) {
        List<ParserRuleContext> children = node.getRuleContexts(ParserRuleContext.class);
        if (node instanceof StatementContext) {
            int from = node.getStart().getLine();
            for (ParserRuleContext child : children) {
                if (child instanceof TextContext) {
                    break;
                }
                if (child instanceof BlockContext) {
                    from = Integer.MAX_VALUE;
                } else {
                    continued.set(
                            Math.min(from, child.getStart().getLine()),
                            child.getStop().getLine());
                }
            }
        }
        children.stream()
                .filter(child -> child instanceof BlockContext || child instanceof StatementContext)
                .forEach(this::findBreaks);
    }

    public String at(int line) {
        return String.join(
                        " ",
                        lines.subMap(continued.previousClearBit(line - 1) + 1, true, continued.nextClearBit(line), true)
                                .values())
                .replaceAll("\\s+", " ");
    }
}
