package pardo.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The questions that the window asks. The file choosers are the system's own, so tests answer them by overriding. */
public class Dialogs {
    private final Stage stage;
    private Optional<Path> folder = Optional.empty();

    public Dialogs(Stage stage) {
        this.stage = stage;
    }

    protected Optional<Path> chooseToOpen() {
        return remember(chooser("Open").showOpenDialog(stage));
    }

    protected Optional<Path> chooseToSave(String suggestion) {
        FileChooser chooser = chooser("Save");
        chooser.setInitialFileName(suggestion);
        return remember(chooser.showSaveDialog(stage));
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.filter(Files::isDirectory).ifPresent(path -> chooser.setInitialDirectory(path.toFile()));
        return chooser;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
        folder = path.map(Path::getParent).or(() -> folder);
        return path;
    }

    final <T> Optional<T> show(Dialog<T> dialog) {
        dialog.initOwner(stage);
        dialog.getDialogPane().setStyle(stage.getScene().getRoot().getStyle());
        return dialog.showAndWait();
    }

    /** Yes, no, or nothing if the user cancels. */
    final Optional<Boolean> ask(String question, String detail, String yes, String no) {
        ButtonType yesButton = new ButtonType(yes, ButtonBar.ButtonData.YES);
        Alert alert = new Alert(
                Alert.AlertType.CONFIRMATION,
                detail,
                yesButton,
                new ButtonType(no, ButtonBar.ButtonData.NO),
                ButtonType.CANCEL);
        alert.setTitle("Pardo");
        alert.setHeaderText(question);
        return show(alert).filter(button -> !button.equals(ButtonType.CANCEL)).map(yesButton::equals);
    }
}
