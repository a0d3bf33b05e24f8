package org.eluate.ui.uncertainty.internal;

import java.util.List;
import java.util.Optional;
import org.eluate.analysis.uncertainty.Approach;
import org.eluate.analysis.uncertainty.StandardSolutions;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;

/** What the tables and plots of a budget offer. */
public final class BudgetInteraction implements Interaction {
    private static final int USUAL_TRIALS = 1_000_000;

    static MenuEntry showingBudgetOf(Session session, String name) {
        return new MenuEntry("Show the budget of " + name, () -> session.set(Uncertainty.MEASURAND, name));
    }

    @Override
    public List<List<Plot>> pages(Result result) {
        return result.parts(Plot.class).stream().map(plot -> List.of(plot)).toList();
    }

    @Override
    public List<MenuEntry> buttons(Session session) {
        if (table(session, Uncertainty.OUTPUTS).isEmpty()
                || session.job().settings().get(Uncertainty.TRIALS) > 0) {
            return List.of();
        }
        return List.of(new MenuEntry("Run Monte Carlo", () -> session.set(Uncertainty.TRIALS, USUAL_TRIALS)));
    }

    @Override
    public List<MenuEntry> rowMenu(Session session, RowRef row) {
        Optional<Table> table = table(session, row.table())
                .filter(found -> row.row() < found.rows().size());
        if (table.isEmpty()) {
            return List.of();
        }
        String name = table.get().text(row.row(), 0);
        return switch (row.table()) {
            case Uncertainty.OUTPUTS, "composition", "monte_carlo" -> List.of(showingBudgetOf(session, name));
            case Uncertainty.BUDGET, Uncertainty.INPUTS -> Rows.INPUTS.menu(session, name, List.of());
            case StandardSolutions.STANDARDS, "preparations" -> Preparation.menu(session, name);
            case StandardSolutions.REGISTER -> Rows.DEVICES.menu(session, name, List.of());
            case Uncertainty.APPROACHES ->
                Double.isNaN(table.get().number(row.row(), "u"))
                        ? List.of()
                        : List.of(new MenuEntry(
                                "Report by " + name,
                                () -> session.set(Uncertainty.REPORTED, Approach.values()[row.row()])));
            default -> List.of();
        };
    }

    /** A table of the outcome, if there is one that has it. */
    static Optional<Table> table(Session session, String key) {
        return session.outcome().stream()
                .flatMap(outcome -> outcome.result().parts(Table.class).stream())
                .filter(table -> table.key().equals(key))
                .findFirst();
    }
}
