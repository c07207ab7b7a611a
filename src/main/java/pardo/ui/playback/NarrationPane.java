package pardo.ui.playback;

import atlantafx.base.theme.Styles;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import pardo.language.Ending;
import pardo.language.Execution;
import pardo.language.Header;
import pardo.language.Moment;
import pardo.machine.Values;
import pardo.ui.parts.Widgets;
import pardo.ui.state.Session;

/** Says where the run is, what this step does and why; or that the run is still going, or why there is none. */
public final class NarrationPane extends VBox {
    private static final PseudoClass STOPPED = PseudoClass.getPseudoClass("stopped");

    private final Session session;
    private final Label heading = Widgets.named("section", Widgets.label("", "section"));
    private final Label text = Widgets.named("narration", Widgets.label("", "story"));
    private final Label remark = Widgets.named("remark", Widgets.label("", "story", "remark"));
    private final Button stop;
    private final ProgressBar progress = new ProgressBar();
    /** Ticks while a run goes on. A quick run is over before the first tick, and so never shows. */
    private final Timeline ticker = new Timeline();

    public NarrationPane(Session session) {
        this.session = session;
        getStyleClass().add("narration");
        stop = Widgets.named("stop", Widgets.button("Stop", session.runner::stop, Styles.SMALL, Styles.DANGER));
        text.setWrapText(true);
        remark.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        remark.setMinHeight(USE_PREF_SIZE);
        heading.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        getChildren().addAll(Widgets.row(10, heading, progress, stop), remark, text);
        ticker.getKeyFrames().add(new KeyFrame(Duration.millis(250), tick -> showProgress()));
        ticker.setCycleCount(Animation.INDEFINITE);
        Widgets.onChange(this::update, session.player.moment(), session.runner.problem(), session.runner.busy());
    }

    private void showProgress() {
        showBusy(true);
        show("Running…", Values.grouped(session.runner.stepsSoFar()) + " steps so far.", "", false);
    }

    private void showBusy(boolean busy) {
        Widgets.show(stop, busy);
        Widgets.show(progress, busy);
        progress.setProgress(busy ? ProgressBar.INDETERMINATE_PROGRESS : 0);
    }

    private void update() {
        if (session.runner.busy().get()) {
            ticker.play();
        } else {
            ticker.stop();
        }
        showBusy(false);
        String problem = session.runner.problem().get();
        session.player
                .moment()
                .get()
                .ifPresentOrElse(
                        this::narrate, () -> show(problem.isEmpty() ? "" : "No run", problem, "", !problem.isEmpty()));
    }

    private void narrate(Moment moment) {
        Execution execution = moment.execution();
        Header header = execution.program().header();
        String where = String.join("  ›  ", moment.sections());
        if (moment.isStart()) {
            where = header.title() + (header.citation().isEmpty() ? "" : "  ·  " + header.citation());
        } else if (moment.isEnd() && execution.ending() instanceof Ending.Stopped stopped) {
            where = "Machine step " + Values.grouped(execution.end()) + " was refused  ·  " + stopped.location();
        } else if (moment.isEnd() && execution.ending() instanceof Ending.Refused) {
            where = "The algorithm cannot take this input";
        }
        show(
                where,
                moment.narration(),
                moment.remark(),
                moment.isEnd()
                        && !(execution.ending() instanceof Ending.Done)
                        && execution.input().n() > 0);
    }

    private void show(String where, String narration, String said, boolean stopped) {
        heading.setText(where);
        text.setText(narration);
        remark.setText(said);
        Widgets.show(remark, !said.isEmpty());
        text.pseudoClassStateChanged(PseudoClass.getPseudoClass("second"), !said.isEmpty());
        pseudoClassStateChanged(STOPPED, stopped);
    }
}
