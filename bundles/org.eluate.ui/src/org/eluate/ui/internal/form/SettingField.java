package org.eluate.ui.internal.form;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;

/** The editor of one setting, with its label and the line that says what is wrong with its value. */
public final class SettingField {
    private static final int EDITOR_LINES = 7;
    private final Setting<?> setting;
    private final Consumer<List<String>> changed;
    private final Consumer<List<String>> display;
    private final Composite row;
    private Optional<Label> error = Optional.empty();
    private List<String> texts = List.of();
    private boolean showing;

    public SettingField(Composite parent, Setting<?> setting, List<String> given, Consumer<List<String>> changed) {
        this.setting = setting;
        this.changed = changed;
        row = Controls.row(parent, 2);
        display = switch (setting.kind()) {
            case FLAG -> flag();
            case CHOICE -> choice();
            case INTEGER, NUMBER, NUMBERS, TEXT -> line();
            case LINES -> lines();
            case ROWS -> new RowsEditor(row, setting, this::entered)::show;
        };
        for (Control child : row.getChildren()) {
            child.setToolTipText(Controls.literal(tip()));
            child.setData(Setting.class.getName(), setting.key());
        }
        showAnyway(given);
    }

    /** The label with the unit in brackets. */
    static String heading(Setting<?> setting) {
        return setting.unit().isEmpty() ? setting.label() : setting.label() + " (" + setting.unit() + ")";
    }

    /** What is wrong with some texts as the value of a setting, or an empty string. */
    public static String problem(Setting<?> setting, List<String> given) {
        try {
            setting.parse(given);
            return "";
        } catch (InputException e) {
            String cause = e.problem().replaceFirst("^setting '[^']*': ", "");
            return cause.substring(0, 1).toUpperCase(Locale.ROOT) + cause.substring(1) + ".";
        }
    }

    /** Text that is being typed is left alone, as long as it means the same. */
    public void show(List<String> given) {
        if (!given.equals(texts)) {
            showAnyway(given);
        }
    }

    private void showAnyway(List<String> given) {
        texts = given;
        showing = true;
        display.accept(given.isEmpty() ? setting.defaults() : given);
        showing = false;
        judge();
    }

    private void entered(List<String> typed) {
        if (!showing) {
            texts = Settings.DEFAULTS.withTexts(setting.key(), typed).texts(setting.key());
            judge();
            changed.accept(texts);
        }
    }

    private void judge() {
        String problem = Controls.literal(problem(setting, texts));
        if (!problem.equals(error.map(Label::getText).orElse(""))) {
            error.ifPresent(Label::dispose);
            error = problem.isEmpty() ? Optional.empty() : Optional.of(span(Controls.paragraph(row, "", Look.ALERT)));
            error.ifPresent(label -> label.setText(problem));
            Scroller.reflow(row);
        }
    }

    private String tip() {
        return Stream.of(
                        setting.help(),
                        setting.limits().isEmpty() ? "" : "It must be " + setting.limits() + ".",
                        setting.defaults().isEmpty() ? "" : "Default: " + String.join(" ", setting.defaults()),
                        "Option: --" + setting.key())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private Consumer<List<String>> flag() {
        Button box = new Button(row, SWT.CHECK);
        Label label = Controls.paragraph(row, heading(setting), Look.INK);
        box.addListener(SWT.Selection, event -> entered(List.of(Boolean.toString(box.getSelection()))));
        label.addListener(SWT.MouseUp, event -> {
            box.setSelection(!box.getSelection());
            box.notifyListeners(SWT.Selection, new Event());
        });
        return given ->
                box.setSelection(problem(setting, given).isEmpty() && Boolean.TRUE.equals(setting.parse(given)));
    }

    private Consumer<List<String>> choice() {
        boolean wide = setting.choices().stream().anyMatch(word -> word.length() > 11);
        Combo combo = place(() -> Controls.combo(row), wide);
        combo.setItems(setting.choices().toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> entered(List.of(combo.getText())));
        return given -> {
            combo.deselectAll();
            IntStream.range(0, combo.getItemCount())
                    .filter(i -> problem(setting, given).isEmpty()
                            && Objects.equals(setting.parse(List.of(combo.getItem(i))), setting.parse(given)))
                    .forEach(combo::select);
        };
    }

    private Consumer<List<String>> line() {
        boolean wide = setting.kind() == Setting.Kind.TEXT || setting.kind() == Setting.Kind.NUMBERS;
        Text text = place(() -> new Text(row, SWT.BORDER), wide);
        text.setMessage(String.join(" ", setting.defaults()));
        text.addListener(SWT.Modify, event -> entered(List.of(text.getText())));
        return given -> text.setText(String.join(" ", given));
    }

    private Consumer<List<String>> lines() {
        Text text = place(() -> new Text(row, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL), true);
        ((GridData) text.getLayoutData()).heightHint = 4 * Controls.lineHeight(text);
        text.addListener(SWT.Modify, event -> entered(text.getText().lines().toList()));
        text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        return given -> text.setText(String.join("\n", given));
    }

    /** Puts an editor beside its label, or under it if it needs the width. */
    private <C extends Control> C place(Supplier<C> create, boolean wide) {
        Label label = Controls.paragraph(row, heading(setting), Look.INK);
        C editor = create.get();
        if (wide) {
            span(label);
            return span(editor);
        }
        // A hint is taken with the trim for some widgets and without for others; this makes all equally wide.
        int width = EDITOR_LINES * Controls.lineHeight(row);
        GridDataFactory.swtDefaults()
                .hint(2 * width - editor.computeSize(width, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(editor);
        return editor;
    }

    static <C extends Control> C span(C control) {
        Controls.wide(control);
        ((GridData) control.getLayoutData()).horizontalSpan = 2;
        return control;
    }
}
