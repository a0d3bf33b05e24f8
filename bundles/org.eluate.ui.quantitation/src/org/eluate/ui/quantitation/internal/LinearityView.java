package org.eluate.ui.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.core.plot.Plot;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Result;
import org.eluate.ui.ResultView;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.PlotPanel;

/** Huber's linearity curve, with a slider for k that recalculates as it moves. */
public final class LinearityView extends ResultView {
    private static final int STEPS_PER_UNIT = 10;
    private static final double LEAST_K = 2;
    private static final double GREATEST_K = 8;
    private static final double USUAL_K = 3;

    @Override
    protected String whyNot(Outcome outcome) {
        return plots(outcome.result()).isEmpty()
                ? "The linearity curve needs a straight-line calibration with two levels or more."
                : "";
    }

    @Override
    protected Consumer<Outcome> createContent(Composite parent) {
        Controls.column(parent);
        Composite bar = Controls.row(parent, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 2)
                .spacing(12, 0)
                .applyTo(bar);
        Button test = new Button(bar, SWT.CHECK);
        test.setText("Huber's test");
        Scale slider = new Scale(bar, SWT.HORIZONTAL);
        slider.setMaximum(position(GREATEST_K));
        slider.setMinimum(position(LEAST_K));
        slider.setPageIncrement(STEPS_PER_UNIT);
        slider.setSelection(position(USUAL_K));
        slider.setToolTipText("k: how many median absolute deviations a point may lie from the median");
        GridDataFactory.swtDefaults()
                .hint(12 * Controls.lineHeight(bar), SWT.DEFAULT)
                .applyTo(slider);
        Label summary = Controls.label(bar, "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(summary);
        PlotPanel panel = new PlotPanel(parent);
        Controls.fill(panel);

        test.addListener(SWT.Selection, event -> apply(test, slider));
        slider.addListener(SWT.Selection, event -> {
            test.setSelection(true);
            apply(test, slider);
        });
        return outcome -> {
            OptionalDouble k = outcome.provenance().job().settings().get(CalibrationSettings.HUBER);
            test.setSelection(k.isPresent());
            k.ifPresent(value -> slider.setSelection(position(value)));
            summary.setText(
                    k.isPresent()
                            ? "k = " + num(k.getAsDouble()) + ": " + kept(outcome.result())
                            : "Move the slider to choose k");
            panel.show(
                    plots(outcome.result()).stream().map(plot -> List.of(plot)).toList());
        };
    }

    private static void apply(Button test, Scale slider) {
        Workspace.session()
                .set(
                        CalibrationSettings.HUBER,
                        test.getSelection()
                                ? OptionalDouble.of(slider.getSelection() / (double) STEPS_PER_UNIT)
                                : OptionalDouble.empty());
    }

    private static int position(double k) {
        return (int) Math.round(k * STEPS_PER_UNIT);
    }

    private static String kept(Result result) {
        List<Standard> all = Points.curves(result).stream()
                .flatMap(curve -> curve.standards().stream())
                .toList();
        return all.stream().filter(Standard::isUsed).count() + " of " + all.size() + " points kept";
    }

    private static List<Plot> plots(Result result) {
        Set<String> keys = Points.curves(result).stream()
                .map(curve -> curve.axes().prefix() + Calibration.LINEARITY)
                .collect(Collectors.toSet());
        return result.parts(Plot.class).stream()
                .filter(plot -> keys.contains(plot.key()))
                .toList();
    }
}
