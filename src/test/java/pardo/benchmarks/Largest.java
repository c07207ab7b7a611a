package pardo.benchmarks;

import java.util.Locale;
import java.util.StringJoiner;
import pardo.graph.Family;
import pardo.graph.Graph;
import pardo.machine.Model;
import pardo.machine.Settings;
import pardo.testing.Runs;

/** Records each of Tsin and Chin's programs on 2,048 vertices, and prints the slowest. */
public final class Largest {
    private Largest() {}

    public static void main(String[] arguments) {
        Graph graph = Family.WORST_CASE.make(2048, 0, 1);
        StringJoiner times = new StringJoiner(", ", "Recorded at n = 2,048 in a 4 GB heap: ", ".");
        for (String id : Runs.CATALOG.course().get("Tsin and Chin")) {
            long start = System.nanoTime();
            Benchmarks.finish(Runs.CATALOG.algorithm(id), graph, Settings.recording(Model.CREW));
            times.add(String.format(Locale.ROOT, "%s %.1f s", id, (System.nanoTime() - start) / 1e9));
        }
        System.out.println(times);
    }
}
