package org.eluate.ui.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eluate.analysis.uncertainty.ModelMistake;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Look;

/** The text of a model. It reaches the job after a pause in the typing, and marks the mistake that the job reports. */
final class EquationEditor {
    private static final int PAUSE_MILLIS = 500;
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[\\p{L}\\p{M}\\d_.₀-₉]+|.");

    private final StyledText text;
    private final Runnable commit = this::commit;
    private Optional<Session> typedInto = Optional.empty();
    private List<String> base = List.of();
    private boolean showing;

    EquationEditor(Composite parent) {
        text = new StyledText(parent, SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 4, 6, 4);
        text.setWrapIndent(18);
        text.setAlwaysShowScrollBars(false);
        text.setToolTipText("One equation a line, such as c [mg/L] = m * P / V. Right-click for functions.");
        GridData place = new GridData(SWT.FILL, SWT.FILL, true, true);
        place.heightHint = 120;
        text.setLayoutData(place);
        text.addListener(SWT.Modify, event -> typed());
        text.addListener(SWT.FocusOut, event -> commit());
        Menus.attach(text, this::menu);
    }

    /** Shows equations, unless they are the ones on which the analyst is typing. */
    void show(List<String> equations, boolean editable) {
        text.setEditable(editable);
        text.setBackground(editable ? Look.PAPER : Look.PANEL);
        if (typedInto.isPresent() && equations.equals(base)) {
            return;
        }
        typedInto = Optional.empty();
        base = equations;
        if (!equations.equals(equations())) {
            showing = true;
            text.setText(String.join("\n", equations));
            showing = false;
        }
    }

    /** Marks a mistake or clears the mark, and returns the marked word. */
    String mark(Optional<ModelMistake> mistake) {
        text.setStyleRanges(new StyleRange[0]);
        List<Integer> lines = writtenLines();
        if (mistake.isEmpty() || typedInto.isPresent() || mistake.get().line() >= lines.size()) {
            return "";
        }
        int number = lines.get(mistake.get().line());
        String line = text.getLine(number);
        int indent = line.length() - line.stripLeading().length();
        int start =
                Math.min(indent + mistake.get().column(), line.stripTrailing().length() - 1);
        Matcher word = WORD.matcher(line).region(start, line.length());
        if (!word.lookingAt()) {
            return "";
        }
        StyleRange mark =
                new StyleRange(text.getOffsetAtLine(number) + start, word.end() - start, Look.ALERT, Look.CAUTION);
        mark.underline = true;
        mark.underlineStyle = SWT.UNDERLINE_ERROR;
        mark.underlineColor = Look.ALERT;
        text.setStyleRange(mark);
        return word.group();
    }

    /** Types at the cursor. */
    void insert(String word, int caretFromEnd) {
        int start = text.getSelection().x;
        text.insert(word);
        text.setCaretOffset(start + word.length() - caretFromEnd);
        text.setFocus();
    }

    private List<MenuEntry> menu() {
        List<MenuEntry> entries = new ArrayList<>(List.of(new MenuEntry("Copy", text::copy)));
        if (text.getEditable()) {
            entries.add(new MenuEntry("Paste", text::paste));
            Uncertainty.FUNCTIONS.forEach(function ->
                    entries.add(new MenuEntry(function + "( )", () -> insert(function + "()", 1))));
        }
        return entries;
    }

    private void typed() {
        if (!showing) {
            typedInto = Optional.of(Workspace.session());
            text.getDisplay().timerExec(PAUSE_MILLIS, commit);
        }
    }

    private void commit() {
        Optional<Session> target = typedInto;
        typedInto = Optional.empty();
        if (target.isPresent() && !text.isDisposed()) {
            Session session = target.get();
            if (equations().equals(base)) {
                mark(ModelMistake.in(session.problem()));
            } else {
                session.set(Uncertainty.MODEL, equations());
            }
        }
    }

    // A setting keeps neither empty lines nor indentation.
    private List<String> equations() {
        return writtenLines().stream().map(line -> text.getLine(line).strip()).toList();
    }

    private List<Integer> writtenLines() {
        return IntStream.range(0, text.getLineCount())
                .filter(line -> !text.getLine(line).isBlank())
                .boxed()
                .toList();
    }
}
