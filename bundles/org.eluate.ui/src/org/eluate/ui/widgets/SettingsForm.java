package org.eluate.ui.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.ui.internal.form.SettingField;
import org.eluate.ui.internal.kit.Fold;
import org.eluate.ui.internal.kit.Sheet;

/** A form made from the declarations of settings: groups, units, limits, and what is wrong beside each value. */
public final class SettingsForm extends Composite {
    private static final int OPEN_AT_FIRST = 10;
    private static final int DIALOG_LINES = 26;
    private final BiConsumer<Setting<?>, Settings> changed;
    private final Map<String, SettingField> fields = new HashMap<>();
    private final Map<Setting<?>, Fold> folds = new LinkedHashMap<>();
    private Settings values = Settings.DEFAULTS;

    /** A form that reports each keystroke with the setting and all the values, even those that are not allowed. */
    public SettingsForm(Composite parent, List<Setting<?>> declared, BiConsumer<Setting<?>, Settings> changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        Map<String, List<Setting<?>>> groups = new LinkedHashMap<>(Map.of("", List.of()));
        declared.forEach(setting -> groups.put(
                setting.group(),
                declared.stream()
                        .filter(each -> each.group().equals(setting.group()))
                        .toList()));
        groups.forEach((group, settings) -> {
            if (group.isEmpty()) {
                addFields(this, settings);
            } else {
                boolean open = fields.size() < OPEN_AT_FIRST && !group.equals(ReadSettings.CHANNEL.group());
                Fold fold = new Fold(this, group, open, body -> addFields(body, settings));
                settings.forEach(setting -> folds.put(setting, fold));
            }
        });
    }

    /** Asks for values in a dialog, which accepts only allowed ones. Empty if the analyst cancels. */
    public static Optional<Settings> ask(String title, List<Setting<?>> declared, Settings proposal) {
        List<Settings> answer = new ArrayList<>(List.of(proposal));
        Predicate<Settings> allowed = given -> declared.stream()
                .allMatch(setting -> SettingField.problem(setting, given.texts(setting.key()))
                        .isEmpty());
        Sheet dialog = new Sheet(title, "OK", new Point(DIALOG_LINES, 0), (sheet, body) -> {
            Scroller scroller = new Scroller(body, 0);
            Controls.fill(scroller);
            SettingsForm form = new SettingsForm(scroller.body(), declared, (setting, given) -> {
                answer.set(0, given);
                sheet.allow(allowed.test(given));
            });
            Controls.wide(form);
            form.show(proposal);
            int line = Controls.lineHeight(form);
            // Three lines are left for saying what is wrong with a value.
            ((GridData) scroller.getLayoutData()).heightHint = Math.min(
                    DIALOG_LINES * line, form.computeSize((DIALOG_LINES - 3) * line, SWT.DEFAULT).y + 3 * line);
            sheet.allow(allowed.test(proposal));
        });
        return dialog.ask() ? Optional.of(answer.get(0)) : Optional.empty();
    }

    /** Shows values without reporting a change. A folded group counts its given values, and opens for a wrong one. */
    public void show(Settings shown) {
        values = shown;
        fields.forEach((key, field) -> field.show(shown.texts(key)));
        folds.forEach((setting, fold) -> {
            long given = folds.keySet().stream()
                    .filter(each -> folds.get(each) == fold && shown.has(each))
                    .count();
            fold.setTitle(setting.group() + (given == 0 ? "" : " · " + given + " set"));
            if (shown.has(setting)
                    && !SettingField.problem(setting, shown.texts(setting.key()))
                            .isEmpty()) {
                fold.setOpen(true);
            }
        });
    }

    /** The values as they stand. */
    public Settings values() {
        return values;
    }

    private void addFields(Composite parent, List<Setting<?>> settings) {
        for (Setting<?> setting : settings) {
            fields.put(setting.key(), new SettingField(parent, setting, values.texts(setting.key()), texts -> {
                values = values.withTexts(setting.key(), texts);
                changed.accept(setting, values);
            }));
        }
    }
}
