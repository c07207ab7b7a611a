package pardo.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pardo.graph.Graph;
import pardo.language.Execution;
import pardo.machine.Cell;
import pardo.machine.Model;
import pardo.machine.Replay;
import pardo.story.Moment;
import pardo.story.Stops;
import pardo.testing.Graphs;
import pardo.testing.Runs;

class QuestionTest {
    private static List<Question> questions(String id, Graph graph, Map<String, String> parameters) {
        Execution execution = Runs.recorded(id, graph, parameters);
        Replay replay = execution.trace().replay();
        return new Stops(execution)
                .walk(Stops::nextLine)
                .flatMap(focus -> Question.before(new Moment(execution, replay, focus, List.of())).stream())
                .toList();
    }

    @Test
    void theFirstHookOfAnyGraphIsAskedWithTheSmallestNeighbourForItsAnswer() {
        Graphs.random(9, 25, 14).forEach(graph -> {
            Question first = questions("components", graph, Map.of()).get(0);
            int v = first.about();
            int smallest = graph.numbers().filter(w -> graph.joins(v, w)).min().orElse(v);
            assertThat(first.prompt()).isEqualTo("Where will C[" + v + "] point?");
            assertThat(first.right()).containsExactly("" + smallest);
            assertThat(first.explanation())
                    .contains(smallest == v ? "wrote C[" + v + "] = " + v : "M[" + v + "," + smallest + "] = 1");
        });
    }

    @Test
    void aReversalAsksForItsEdges() {
        assertThat(questions("dsf", Runs.CATALOG.example("long-reversal").graph(), Map.of()))
                .filteredOn(question -> question.prompt().equals("Which edges turn round?"))
                .singleElement()
                .satisfies(question -> assertThat(question.right()).containsExactly("2–4", "4–6", "6–8"));
    }

    @Test
    void aStatusIsExplainedByTheStatusThatDecidedIt() {
        assertThat(questions("st-orient", Runs.CATALOG.example("visit").graph(), Map.of("t", "3")))
                .filteredOn(question -> question.prompt().equals("What is STATUS(3) next?"))
                .singleElement()
                .satisfies(question -> {
                    assertThat(question.choices()).containsExactlyInAnyOrder("↑", "↓");
                    assertThat(question.explanation()).contains("STATUS[1] = ↓", "wrote STATUS[3] = ↑");
                });
    }

    @Test
    void whyFindsAWriteThatChangedNothingAndPassesThroughPrivateVariables() {
        Execution execution =
                Runs.text("shared A[1..3] := 4, x private y := A[2] x := y x := A[3] A[1] := 0", 0, Model.EREW);
        Moment end = Moment.at(execution, execution.end());
        Cell x = new Cell(end.variables().get(1).variable(), 0);
        assertThat(Why.of(execution, end.replay(), x, 4).orElseThrow().told(end))
                .isEqualTo("P1 read A[3] = 4, and wrote x = 4.");
        assertThat(Why.of(execution, end.replay(), x, 2).orElseThrow().told(end))
                .isEqualTo("P1 read A[2] = 4, and wrote x = 4.");
        assertThat(Why.of(execution, end.replay(), x, 1)).isEmpty();
    }
}
