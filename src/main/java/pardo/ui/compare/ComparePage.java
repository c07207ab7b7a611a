package pardo.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pardo.catalog.Algorithm;
import pardo.catalog.Catalog;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.machine.Cost;
import pardo.machine.Divergence;
import pardo.machine.Model;
import pardo.machine.Settings;
import pardo.machine.Values;
import pardo.scene.Camera;
import pardo.scene.Subject;
import pardo.scene.painters.Composer;
import pardo.story.Moment;
import pardo.story.Stops;
import pardo.ui.parts.Easel;
import pardo.ui.parts.Prose;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Job;
import pardo.ui.state.Session;
import pardo.ui.state.Workspace;

/** Two programs, or two models, on the open graph: their pictures at the same step, their costs, and where they part. */
public final class ComparePage extends BorderPane {
    public final String against;

    private final Session session;
    private final Workspace.Setup setup;
    private final Job job;
    private final List<Side> sides;
    private final Slider step = Widgets.named(
            "compare-step", Widgets.describe(new Slider(0, 1, 0), "The machine step that both sides show"));
    private final Label verdict = Widgets.named("difference", Widgets.paragraph("", Styles.TEXT_BOLD));
    private final Button jump = Widgets.named("to-difference", Widgets.button("Go there", () -> {}, Styles.SMALL));

    /** {@code against} is the id of a built-in program or of a model, or empty for the obvious choice. */
    public ComparePage(Session session, String against, Runnable close) {
        this.session = session;
        this.against = against;
        this.setup = session.workspace.setup().get();
        this.job = new Job(session.ui);
        boolean isOwn = !session.workspace.draft.get().isEmpty();
        String original =
                session.catalog.has(setup.algorithm().id()) ? setup.algorithm().id() : "";
        String other = session.catalog.has(against) ? against : isOwn && against.isEmpty() ? original : "";
        Model otherModel = Model.named(against)
                .orElse(
                        !other.isEmpty()
                                ? session.catalog.algorithm(other).header().model()
                                : setup.model() == Model.EREW ? Model.CREW : Model.EREW);
        sides = List.of(new Side("", setup.model()), new Side(other, otherModel));
        SplitPane both = new SplitPane(sides.toArray(Node[]::new));
        step.setBlockIncrement(1);
        step.getStyleClass().add("takes-keys");
        HBox.setHgrow(step, Priority.ALWAYS);
        step.valueProperty().addListener((property, before, after) -> sides.forEach(Side::show));
        HBox top = Widgets.row(10, verdict, jump, Widgets.spring(), Widgets.button("Back to the graph", close));
        HBox bottom = Widgets.row(10, Widgets.firmLabel("Machine step"), step);
        Stream.of(top, bottom).forEach(bar -> bar.getStyleClass().add("setup"));
        setTop(top);
        setCenter(both);
        setBottom(bottom);
        setMinSize(0, 0);
        sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                job.cancel();
            } else {
                step.requestFocus();
            }
        });
        compare();
    }

    private void compare() {
        List<Algorithm> algorithms = sides.stream()
                .map(side -> side.program.getValue().isEmpty()
                        ? setup.algorithm()
                        : session.catalog.algorithm(side.program.getValue()))
                .toList();
        List<Model> models = sides.stream().map(side -> side.model.getValue()).toList();
        verdict.setText("Running…");
        Widgets.show(jump, false);
        job.start(
                report -> {
                    List<Execution> runs = new ArrayList<>();
                    for (int k = 0; k < sides.size(); k++) {
                        runs.add(algorithms
                                .get(k)
                                .run(
                                        setup.graph(),
                                        algorithms.get(k).suiting(setup.parameters()),
                                        Settings.recording(models.get(k))));
                    }
                    Optional<Divergence> parting =
                            Divergence.between(runs.get(0).trace(), runs.get(1).trace());
                    report.execute(() -> {
                        step.setMax(Math.max(runs.get(0).end(), runs.get(1).end()));
                        IntStream.range(0, sides.size())
                                .forEach(k -> sides.get(k).load(runs.get(k)));
                        int at = parting.map(Divergence::step)
                                .orElse(Math.min(runs.get(0).end(), runs.get(1).end()));
                        verdict.setText(told(parting, runs.get(0), runs.get(1)));
                        jump.setOnAction(event -> step.setValue(at));
                        Widgets.show(
                                jump,
                                parting.isPresent()
                                        || runs.get(0).end() != runs.get(1).end());
                    });
                },
                verdict::setText);
    }

    private static String told(Optional<Divergence> parting, Execution left, Execution right) {
        if (parting.isPresent()) {
            Divergence first = parting.get();
            return "The memories first differ after step %s: %s is %s on the left and %s on the right."
                    .formatted(
                            Values.grouped(first.step()),
                            first.cell(),
                            Moment.at(left, first.step()).textOf(first.cell(), first.left()),
                            Moment.at(left, first.step()).textOf(first.cell(), first.right()));
        }
        if (Divergence.common(left.trace(), right.trace()).isEmpty()) {
            return "The two programs have no variable in common.";
        }
        return left.end() == right.end()
                ? "The variables that both have agree at every step."
                : "The variables that both have agree until the " + (left.end() < right.end() ? "left" : "right")
                        + " run ends, after step " + Values.grouped(Math.min(left.end(), right.end()) - 1L) + ".";
    }

    /** One of the two runs. */
    private final class Side extends BorderPane {
        final ComboBox<String> program;
        final ComboBox<Model> model =
                Widgets.choice("compare-model", "The model", List.of(Model.values()), Model::toString);
        private final Label cost = Widgets.named("compare-cost", Widgets.label("", Styles.TEXT_BOLD));
        private final Label heading = Widgets.label("", "section");
        private final Label line = Widgets.label("", "code");
        private final Prose story = new Prose(session.glossary, "story");
        private final Easel easel = new Easel();
        private Optional<Moment> moment = Optional.empty();

        Side(String id, Model chosen) {
            List<String> ids = Stream.concat(
                            Stream.of(""), session.catalog.entries().stream().map(Catalog.Entry::id))
                    .toList();
            program = Widgets.choice(
                    "compare-program",
                    "The program",
                    ids,
                    each -> each.isEmpty()
                            ? "Open: " + setup.algorithm().header().title()
                            : session.catalog.titleOf(each));
            program.setValue(id);
            model.setValue(chosen);
            program.valueProperty().addListener((property, before, after) -> {
                model.setValue(
                        after.isEmpty()
                                ? setup.model()
                                : session.catalog.algorithm(after).header().model());
                compare();
            });
            model.valueProperty().addListener((property, before, after) -> compare());
            easel.setPainter((surface, area) -> Composer.compose(
                            moment.map(now -> Subject.of(setup.graph(), now)).orElse(Subject.of(setup.graph())),
                            Camera.fitting(setup.graph()),
                            area,
                            session.look())
                    .paint(surface));
            easel.repaintOn(session.appearance.look());
            VBox top = new VBox(4, Widgets.row(4, program, model), cost);
            top.getStyleClass().add("chooser");
            VBox words = new VBox(heading, story, line);
            words.getStyleClass().addAll("narration", "tall");
            setTop(top);
            setCenter(easel);
            setBottom(words);
            setMinSize(0, 0);
        }

        void load(Execution run) {
            Cost all = run.trace().cost();
            cost.setText("steps %s  ·  work %s  ·  time %s on %s processors%s"
                    .formatted(
                            Values.grouped(all.steps()),
                            Values.grouped(all.work()),
                            Values.grouped(all.time(session.processors())),
                            Values.grouped(session.processors()),
                            run.ending() instanceof Ending.Done ? "" : "  ·  stops early"));
            moment = Optional.of(Moment.at(run, 0));
            show();
        }

        void show() {
            moment = moment.map(was -> new Moment(
                    was.execution(),
                    was.replay(),
                    new Stops(was.execution()).step((int) Math.round(step.getValue())),
                    List.of()));
            moment.ifPresent(now -> {
                heading.setText((now.isStart() || now.isEnd()
                                ? ""
                                : "Step " + Values.grouped(now.focus().to()) + "  ·  ")
                        + now.heading());
                story.setText(now.remark().isEmpty() ? now.narration() : now.remark());
                line.setText(now.lineText());
            });
            easel.repaint();
        }
    }
}
