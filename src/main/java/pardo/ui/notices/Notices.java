package pardo.ui.notices;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The latest notice, if it has not been closed. */
public final class Notices {
    public final ObjectProperty<Optional<Notice>> current = new SimpleObjectProperty<>(Optional.empty());

    /** Shows a notice, or with an empty text takes it away. */
    public void tell(String text) {
        current.set(Optional.of(new Notice(text, false, List.of())).filter(unused -> !text.isEmpty()));
    }

    public void fail(String text) {
        current.set(Optional.of(new Notice(text, true, List.of())));
    }
}
