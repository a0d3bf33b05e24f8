package org.eluate.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.Extension;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.job.Job;
import org.eluate.runtime.Signature;
import org.eluate.ui.PlainView;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.files.Methods;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.Scroller;
import org.eluate.ui.widgets.SettingsForm;

/** Everything that decides the result: the analysis, its files, its settings and the manual edits. */
public final class SettingsView extends PlainView {
    @Override
    protected void fill(Composite parent) {
        Content content = new Content(parent);
        Workspace.onChange(parent, content::refresh);
        content.refresh();
    }

    private static final class Content {
        private final Scroller scroller;
        private final List<Consumer<JobSession>> sections = new ArrayList<>();
        private List<String> builtFor = List.of();

        Content(Composite parent) {
            scroller = new Scroller(parent, 8);
        }

        void refresh() {
            JobSession session = Sessions.active();
            List<String> wanted =
                    List.of(session.domain().perspective(), session.job().analysis());
            if (!wanted.equals(builtFor)) {
                builtFor = wanted;
                scroller.setRedraw(false);
                build(session);
                sections.forEach(section -> section.accept(session));
                scroller.setOrigin(0, 0);
                Scroller.reflow(scroller);
                scroller.setRedraw(true);
            } else {
                sections.forEach(section -> section.accept(session));
            }
        }

        private void build(JobSession session) {
            Composite body = scroller.body();
            Controls.clear(body);
            sections.clear();
            addChooser(body, session);
            if (session.signature().isEmpty()) {
                Controls.paragraph(
                        body,
                        "The settings of an analysis appear here. Choose one from the Analysis menu.",
                        Look.MUTED);
                return;
            }
            Signature signature = session.signature().get();
            signature.inputs().forEach(input -> sections.add(new InputField(body, input)::show));
            Controls.rule(body);
            addMethodLinks(body);
            SettingsForm form = new SettingsForm(body, signature.settings(), (setting, values) -> {
                Job job = session.job().withSettings(values);
                switch (setting.kind()) {
                    case FLAG, CHOICE, ROWS -> session.change(setting.label(), job);
                    default -> session.type(setting.label(), job);
                }
            });
            Controls.wide(form);
            sections.add(shown -> form.show(shown.job().settings()));
            sections.add(new EditList(body, signature.editActions())::show);
        }

        private void addChooser(Composite body, JobSession session) {
            List<Extension<Analysis>> analyses = Domains.analyses(session.domain());
            if (analyses.size() > 1) {
                List<String> ids = analyses.stream().map(Extension::id).toList();
                Combo chooser = Controls.combo(body);
                Controls.wide(chooser);
                chooser.setItems(analyses.stream().map(Extension::name).toArray(String[]::new));
                chooser.setToolTipText("The analysis");
                chooser.addListener(SWT.Selection, event -> {
                    String id = ids.get(chooser.getSelectionIndex());
                    Windows.later(() -> Failures.attempt(() -> Sessions.choose(id)));
                });
                sections.add(shown -> chooser.select(ids.indexOf(shown.job().analysis())));
            } else if (!analyses.isEmpty()) {
                Controls.paragraph(body, analyses.get(0).name(), Look.INK).setFont(Look.font(1, SWT.BOLD));
            }
        }

        private static void addMethodLinks(Composite body) {
            Composite row = Controls.row(body, 4);
            Controls.paragraph(row, "Method", Look.INK).setFont(Look.bold());
            Controls.link(row, "Load…", Methods::load);
            Controls.link(row, "Save…", () -> Methods.save(false));
            Controls.link(row, "Reset", Methods::reset).setToolTipText("Put every setting back to its default");
        }
    }
}
