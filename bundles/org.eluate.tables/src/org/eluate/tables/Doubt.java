package org.eluate.tables;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;

/**
 * Something that a file leaves open, and the setting that settles it.
 *
 * @param place where in the file, or an empty string
 * @param answers texts of the setting to choose from
 * @param blocking whether the file is refused until it is settled; otherwise it is read with a warning
 */
public record Doubt(String place, String question, Setting<?> setting, List<String> answers, boolean blocking) {
    public Doubt {
        answers = List.copyOf(answers);
    }

    /** Throws for a doubt that blocks, and adds any other to some warnings. */
    public static Consumer<Doubt> raisedInto(List<String> warnings) {
        return doubt -> {
            if (doubt.blocking) {
                throw new InputException("", doubt.place, doubt.message());
            }
            warnings.add(doubt.place.isEmpty() ? doubt.message() : doubt.place + ": " + doubt.message());
        };
    }

    /** The question, with the options that answer it. */
    public String message() {
        return question + "; settle it with "
                + answers.stream()
                        .limit(4)
                        .map(answer ->
                                "--" + setting.key() + " " + (answer.contains(" ") ? "'" + answer + "'" : answer))
                        .collect(Collectors.joining(" or "));
    }
}
