package pardo.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pardo.catalog.RequestException;
import pardo.formats.read.GraphReader;
import pardo.graph.Graph;
import pardo.io.FormatException;
import pardo.testing.Runs;

class ChallengesTest {
    private static boolean solves(Challenge challenge, Graph graph) throws RequestException {
        Map<String, String> parameters =
                Runs.CATALOG.example(challenge.example()).parametersFor(challenge.algorithm());
        return challenge
                .judge(graph, Runs.recorded(challenge.algorithm(), graph, parameters))
                .solved();
    }

    @ParameterizedTest
    @MethodSource("pardo.teach.Challenge#all")
    void theStartingGraphFailsAndTheSolutionPasses(Challenge challenge) throws FormatException, RequestException {
        Path list = Path.of("src/test/resources/challenges", challenge.id() + ".txt");
        assertThat(solves(challenge, Runs.CATALOG.example(challenge.example()).graph()))
                .isFalse();
        assertThat(solves(
                        challenge,
                        GraphReader.read(Files.exists(list) ? list : list.resolveSibling(challenge.id() + ".graphml"))
                                .graph()))
                .isTrue();
    }
}
