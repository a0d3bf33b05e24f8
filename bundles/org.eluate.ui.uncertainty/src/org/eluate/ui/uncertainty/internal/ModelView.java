package org.eluate.ui.uncertainty.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.analysis.uncertainty.StandardSolutions;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.ui.PlainView;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Look;

/** Where a model is built: as equations, or as a tree of solutions. It stays usable while the job fails. */
public final class ModelView extends PlainView {
    @Override
    protected void fill(Composite parent) {
        StackLayout stack = new StackLayout();
        parent.setLayout(stack);
        Composite equationsPage = page(parent);
        Composite treePage = page(parent);
        Composite otherPage = page(parent);
        ModelPane model = new ModelPane(equationsPage);
        SolutionTree tree = new SolutionTree(treePage);
        Label hint = new Label(otherPage, SWT.WRAP);
        hint.setText("This view shows the equations of an uncertainty budget, or a tree of standard solutions.");
        hint.setForeground(Look.MUTED);
        hint.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        Runnable refresh = () -> {
            Session session = Workspace.session();
            switch (session.job().analysis()) {
                case Uncertainty.ANALYSIS, Uncertainty.NATURAL_GAS -> {
                    model.show(session);
                    stack.topControl = equationsPage;
                }
                case StandardSolutions.ANALYSIS -> {
                    tree.show(session);
                    stack.topControl = treePage;
                }
                default -> stack.topControl = otherPage;
            }
            parent.layout(true, true);
        };
        Workspace.onChange(parent, refresh);
        refresh.run();
    }

    private static Composite page(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayout layout = new GridLayout();
        layout.marginWidth = 8;
        layout.marginHeight = 8;
        page.setLayout(layout);
        return page;
    }
}
