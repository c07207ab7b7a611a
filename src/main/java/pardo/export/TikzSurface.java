package pardo.export;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pardo.graph.Box;
import pardo.graph.Point;
import pardo.scene.shapes.Colour;
import pardo.scene.shapes.Pen;
import pardo.scene.shapes.Surface;
import pardo.scene.shapes.Type;

/** Paints as a TikZ picture, in a LaTeX file that compiles as it stands. */
final class TikzSurface implements Surface {
    /** Points to a unit of the scene, which makes the picture as wide as a page's text. */
    private static final double UNIT = 0.5;

    /** The characters that TeX would act on, and the mathematics of the narration, as any engine takes them. */
    private static final Map<Integer, String> SPELLED = Stream.of(
                    "\\ \\textbackslash{}",
                    "{ \\{",
                    "} \\}",
                    "$ \\$",
                    "& \\&",
                    "# \\#",
                    "% \\%",
                    "_ \\_",
                    "^ \\textasciicircum{}",
                    "~ \\textasciitilde{}",
                    "< \\textless{}",
                    "> \\textgreater{}",
                    "| \\textbar{}",
                    "\" \\symbol{34}",
                    "` \\textasciigrave{}",
                    "' \\textquotesingle{}",
                    "- -{}",
                    ", ,{}",
                    "“ \\textquotedblleft{}",
                    "” \\textquotedblright{}",
                    "’ \\textquoteright{}",
                    "– \\textendash{}",
                    "… \\ldots{}",
                    "› \\guilsinglright{}",
                    "· $\\cdot$",
                    "§ \\S{}",
                    "⁺ $^+$",
                    "′ $'$",
                    "″ $''$",
                    "² $^2$",
                    "³ $^3$",
                    "¹ $^1$",
                    "⁴ $^4$",
                    "ⁿ $^n$",
                    "₁ $_1$",
                    "₂ $_2$",
                    "₃ $_3$",
                    "₄ $_4$",
                    "→ $\\rightarrow$",
                    "← $\\leftarrow$",
                    "↑ $\\uparrow$",
                    "↓ $\\downarrow$",
                    "− $-$",
                    "× $\\times$",
                    "≤ $\\le$",
                    "≥ $\\ge$",
                    "≠ $\\ne$",
                    "∞ $\\infty$",
                    "⌈ $\\lceil$",
                    "⌉ $\\rceil$",
                    "⌊ $\\lfloor$",
                    "⌋ $\\rfloor$",
                    "α $\\alpha$",
                    "β $\\beta$",
                    "Δ $\\Delta$",
                    "∪ $\\cup$",
                    "∈ $\\in$")
            .collect(Collectors.toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.substring(2)));

    private static final String PLAIN_ENGINE = """
            % Compile with pdflatex.
            \\documentclass[tikz]{standalone}
            \\usepackage[T1]{fontenc}
            \\usepackage[utf8]{inputenc}
            \\usepackage[scaled]{helvet}
            \\renewcommand{\\familydefault}{\\sfdefault}
            """;
    private static final String UNICODE_ENGINE = """
            % !TeX program = xelatex
            % Compile with xelatex or lualatex: some names use letters that pdflatex lacks. They need a font that has them.
            \\documentclass[tikz]{standalone}
            \\usepackage{fontspec}
            \\setmainfont{DejaVu Sans}
            """;

    private final Map<String, String> colours = new LinkedHashMap<>();
    private final StringBuilder body = new StringBuilder();
    private boolean needsUnicode;

    /** A bare picture is a {@code tikzpicture} alone, to be put into a document. */
    static String file(Sheet slide, boolean bare) {
        TikzSurface surface = new TikzSurface();
        slide.paint(surface);
        String opening = !bare
                ? (surface.needsUnicode ? UNICODE_ENGINE : PLAIN_ENGINE) + "\\begin{document}\n"
                : "% Needs the package tikz"
                        + (surface.needsUnicode
                                ? ", and xelatex or lualatex with a font that has all of its letters.\n"
                                : ", and the font encoding T1.\n");
        return opening + "\\begin{tikzpicture}["
                + (bare ? "every node/.style={execute at begin node=\\sffamily}, " : "") + "x=" + UNIT + "pt, y=-"
                + UNIT
                + "pt, line cap=round, line join=round, inner sep=0]\n"
                + surface.colours.entrySet().stream()
                        .map(colour -> "\\definecolor{" + colour.getValue() + "}{HTML}{"
                                + colour.getKey().substring(1).toUpperCase(Locale.ROOT) + "}\n")
                        .collect(joining())
                + "\\clip (0,0) rectangle "
                + at(new Point(slide.area().width(), slide.area().height())) + ";\n"
                + surface.body + "\\end{tikzpicture}\n" + (bare ? "" : "\\end{document}\n");
    }

    private static String at(Point point) {
        return "(" + SvgSurface.number(point.x()) + "," + SvgSurface.number(point.y()) + ")";
    }

    private static String length(double units) {
        return SvgSurface.number(units * UNIT) + "pt";
    }

    private String ink(String part, Colour colour) {
        return part + "=" + colours.computeIfAbsent(colour.hex(), hex -> "pardo" + colours.size())
                + (colour.alpha() >= 1 ? "" : ", " + part + " opacity=" + SvgSurface.number(colour.alpha()));
    }

    private void path(String path, Colour fill, Pen pen, String more) {
        Stream<String> options = Stream.of(
                fill.isClear() ? "" : ink("fill", fill),
                pen.isClear() ? "" : ink("draw", pen.colour()) + ", line width=" + length(pen.width()),
                pen.dashed() ? "dash pattern=on " + length(pen.dash()) + " off " + length(pen.gap()) : "",
                more);
        body.append("\\path[")
                .append(options.filter(option -> !option.isEmpty()).collect(joining(", ")))
                .append("] ")
                .append(path)
                .append(";\n");
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        path(points.stream().map(TikzSurface::at).collect(joining(" -- ")), Colour.CLEAR, pen, "");
    }

    @Override
    public void polygon(List<Point> points, Colour fill) {
        path(points.stream().map(TikzSurface::at).collect(joining(" -- ", "", " -- cycle")), fill, Pen.NONE, "");
    }

    @Override
    public void disc(Point centre, double radius, Colour fill, Pen rim) {
        path(at(centre) + " circle[radius=" + length(radius) + "]", fill, rim, "");
    }

    @Override
    public void box(Box box, double corner, Colour fill, Pen rim) {
        path(
                at(new Point(box.x(), box.y())) + " rectangle " + at(new Point(box.right(), box.bottom())),
                fill,
                rim,
                corner > 0 ? "rounded corners=" + length(corner) : "");
    }

    @Override
    public void text(String text, Point at, boolean centred, Type type, double squash) {
        needsUnicode |= text.codePoints().anyMatch(c -> c > '~' && !SPELLED.containsKey(c) && (c < 'À' || c > 'ÿ'));
        String spelled = text.codePoints()
                .mapToObj(c -> SPELLED.getOrDefault(c, Character.isISOControl(c) ? " " : Character.toString(c)))
                .collect(joining());
        body.append("\\node[anchor=%s, %s, font=\\fontsize{%s}{%3$s}\\selectfont%s] at %s {%s};\n"
                .formatted(
                        centred ? "base" : "base west",
                        ink("text", type.colour()),
                        length(type.size()),
                        type.bold() ? "\\bfseries" : "",
                        at(at.plus(0, type.size() * Fonts.BASELINE)),
                        spelled));
    }
}
