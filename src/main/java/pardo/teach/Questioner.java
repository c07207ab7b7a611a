package pardo.teach;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import pardo.story.Moment;

/** Chooses the questions of one pass through a run. A line in a loop would otherwise ask the same thing over and over. */
public final class Questioner {
    private static final int MOST_OF_A_SORT = 3;

    private final Map<String, Integer> asked = new HashMap<>();

    /** The question to ask before a moment is shown, if there is one. */
    public Optional<Question> before(Moment moment) {
        return Question.before(moment).filter(each -> asked.merge(each.sort(), 1, Integer::sum) <= MOST_OF_A_SORT);
    }
}
