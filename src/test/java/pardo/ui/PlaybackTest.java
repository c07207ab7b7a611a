package pardo.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.application.Application;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import pardo.formats.OwnProgram;
import pardo.language.Execution;
import pardo.machine.Cell;
import pardo.machine.Fault;
import pardo.machine.Values;
import pardo.machine.Variable;
import pardo.story.Focus;
import pardo.story.Moment;
import pardo.testing.Runs;

class PlaybackTest extends WindowFixture {
    @Test
    void itOpensOnAnExampleInEitherTheme() {
        assertThat(graph().n()).isPositive();
        assertThat(text("cost")).startsWith("machine step 0 of");
        clickOn("_View").clickOn("Theme").clickOn("Dark", Motion.HORIZONTAL_FIRST);
        settle();
        assertThat(Application.getUserAgentStylesheet()).contains("dark");
    }

    @Test
    void steppingIntoALineShowsItsMachineSteps() {
        stepUntil(in("Hook"));
        Focus line = moment().focus();
        assertThat(line.to() - line.from()).isGreaterThan(4);
        keys(KeyCode.LEFT);
        keys(KeyCode.DOWN);
        assertThat(moment().focus().to()).isEqualTo(line.from() + 1);
        keys(KeyCode.RIGHT);
        assertThat(moment().focus()).isEqualTo(line);
    }

    @Test
    void playingReachesTheResultAndScrubbingGoesBack() {
        interact(() -> session.player.speed().set(16));
        show("paths", "small-forest");
        keys(KeyCode.SPACE);
        await(() -> !session.player.playing().get());
        assertThat(text("section")).isEqualTo("Result");
        clickOn("#timeline");
        assertThat(moment().focus().to()).isBetween(20, 50);
    }

    @Test
    void erewStopsAtTheFirstConflictAndShowsItsProcessorsAndCell() {
        clickOn("#model").clickOn("EREW");
        settle();
        Fault fault = Runs.faultOf(moment().execution());
        assertThat(text("narration")).contains("both read " + fault.cell().orElseThrow());
        assertThat(report()).filteredOn(line -> line.startsWith("P")).hasSize(2);
        assertThat(report())
                .filteredOn(line -> line.startsWith("read " + fault.cell().orElseThrow()))
                .hasSize(2);
        assertThat(ask(() -> window.panes.memory.screenPointOf(fault.cell().orElseThrow())))
                .isPresent();
        keys(KeyCode.LEFT);
        assertThat(moment().isEnd()).isFalse();
    }

    @Test
    void aPickedCellSaysWhoTouchedIt() {
        stepUntil(in("Jump 1 of 4"));
        Variable pointers = ask(() -> session.player.moment().get().orElseThrow().variables().stream()
                .map(Moment.Shown::variable)
                .filter(v -> v.name().equals("C"))
                .findFirst()
                .orElseThrow());
        clickAt(ask(
                () -> window.panes.memory.screenPointOf(new Cell(pointers, 5)).orElseThrow()));
        int step = moment().focus().to();
        assertThat(report())
                .containsExactly("C[6]: 4 → 1", "read by P6, P9 in step " + step, "written by P6 in step " + step);
    }

    @Test
    void changingPChangesTheTimeWithoutANewRun() {
        Execution before = moment().execution();
        doubleClickOn("#processor-count").write("1").push(KeyCode.ENTER);
        assertThat(text("utilisation"))
                .isEqualTo("time " + Values.grouped(before.trace().cost().work()) + " · utilisation 100%");
        assertThat(moment().execution()).isSameAs(before);
    }

    @Test
    void anyOneOfAMillionProcessorsCanBeInspected() {
        interact(() -> window.actions.programs.begin(
                OwnProgram.of("million", "shared A[1..10^6] for all i in 1..10^6 pardo A[i] := 2 * i dopar")));
        settle();
        keys(KeyCode.RIGHT);
        assertThat(report().get(0)).contains("1,000,000 processors");
        clickOn("#find-processor").write("999999").push(KeyCode.ENTER);
        assertThat(report()).contains("wrote A[999999]: 0 → 1999998");
    }
}
