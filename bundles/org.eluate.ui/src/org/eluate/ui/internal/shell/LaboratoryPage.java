package org.eluate.ui.internal.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eluate.core.InputException;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.widgets.Controls;

/** The names that go on reports and into audit trails. The command line reads the same ones. */
@NonNullByDefault({})
public final class LaboratoryPage extends PreferencePage implements IWorkbenchPreferencePage {
    private Text laboratory;
    private Text analyst;

    public static void open() {
        PreferencesUtil.createPreferenceDialogOn(Windows.shell(), "org.eluate.ui.laboratory", null, null)
                .open();
    }

    @Override
    public void init(IWorkbench workbench) {
        noDefaultAndApplyButton();
        setDescription("These names go on reports. The analyst's also goes into audit trails, beside the account's.");
    }

    @Override
    protected Control createContents(Composite parent) {
        UserPreferences saved = UserPreferences.load();
        Composite form = Controls.row(parent, 2);
        laboratory = field(form, "Laboratory", saved.laboratory());
        analyst = field(form, "Analyst", saved.analyst());
        return form;
    }

    private static Text field(Composite form, String label, String value) {
        Controls.label(form, label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(value);
        Controls.wide(text);
        return text;
    }

    @Override
    public boolean performOk() {
        try {
            if (laboratory != null) {
                new UserPreferences(
                                laboratory.getText().strip(), analyst.getText().strip())
                        .save();
                Projects.reopen();
            }
            return true;
        } catch (InputException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}
