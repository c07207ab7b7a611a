package pardo.ui.playback;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pardo.machine.Cost;
import pardo.machine.Values;
import pardo.ui.parts.Widgets;
import pardo.ui.run.Bookmarks;
import pardo.ui.run.Debugger;
import pardo.ui.run.Player;
import pardo.ui.run.RealProcessors;
import pardo.ui.settings.Appearance;

/** The transport buttons, the timeline, the speed and the cost so far. */
public final class PlaybackBar extends HBox {
    private final Player player;
    private final RealProcessors realProcessors;
    private final Label cost = Widgets.named("cost", Widgets.firmLabel("", "cost"));
    private final PauseTransition beat = new PauseTransition();

    public PlaybackBar(
            Bookmarks bookmarks,
            Player player,
            RealProcessors realProcessors,
            Debugger debugger,
            Appearance appearance,
            PlaybackCommands moves) {
        this.player = player;
        this.realProcessors = realProcessors;

        getStyleClass().add("playback");
        Button play = moves.play.button(Feather.PLAY);
        Button step = Widgets.named(
                "step",
                Widgets.describe(Widgets.button("Step", moves.step.action(), Styles.ACCENT), moves.step.description()));
        step.setGraphic(new FontIcon(Feather.CHEVRON_RIGHT));
        step.setContentDisplay(ContentDisplay.RIGHT);
        ComboBox<Double> speed = Widgets.choice(
                "speed",
                "Lines a second when playing",
                PlaybackCommands.SPEEDS,
                value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + "×");
        speed.setMinWidth(USE_PREF_SIZE);

        Widgets.onChange(() -> speed.setValue(player.speed().get()), player.speed());
        speed.setOnAction(event -> player.speed().set(speed.getValue()));
        TimelinePane timeline = new TimelinePane(bookmarks, player, debugger, appearance);
        setHgrow(timeline, Priority.ALWAYS);
        getChildren()
                .addAll(
                        moves.start.button(Feather.SKIP_BACK),
                        moves.previousSection.button(Feather.CHEVRONS_LEFT),
                        moves.back.button(Feather.CHEVRON_LEFT),
                        step,
                        moves.nextSection.button(Feather.CHEVRONS_RIGHT),
                        moves.end.button(Feather.SKIP_FORWARD),
                        moves.into.button(Feather.CORNER_RIGHT_DOWN),
                        moves.over.button(Feather.CORNER_RIGHT_UP),
                        play,
                        speed,
                        timeline,
                        cost);

        beat.setOnFinished(event -> beat());
        player.playing().addListener((property, before, playing) -> {
            play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            beat.stop();
            if (playing) {
                beat.setDuration(Duration.ONE);
                beat.playFromStart();
            }
        });
        Widgets.onChange(this::showCost, player.moment(), realProcessors.chosen);
    }

    private void beat() {
        player.advance();
        if (player.playing().get()) {
            beat.setDuration(Duration.seconds(1 / player.speed().get()));
            beat.playFromStart();
        }
    }

    private void showCost() {
        cost.setText(player.moment()
                .get()
                .map(moment -> {
                    Cost all = moment.execution().trace().cost();
                    int step = Math.min(moment.focus().to(), all.steps());
                    return String.format(
                            Locale.ROOT,
                            "machine step %,d of %,d\nso far: work %s, time %s",
                            step,
                            all.steps(),
                            Values.shortened(all.workUpTo(step)),
                            Values.shortened(all.timeUpTo(step, realProcessors.count())));
                })
                .orElse(""));
    }
}
