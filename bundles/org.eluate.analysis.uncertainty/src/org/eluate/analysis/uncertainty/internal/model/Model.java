package org.eluate.analysis.uncertainty.internal.model;

import static org.eluate.core.result.Phrases.num;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Equations as a straight list of arithmetic steps. An evaluation fills an array of slots: first the inputs, then one
 * for each step. Immutable.
 */
public final class Model {
    private final int inputs;
    private final Step[] steps;
    private final List<Equation> equations;
    private final List<String> warnings;

    Model(int inputs, List<Step> steps, List<Equation> equations, List<String> warnings) {
        this.inputs = inputs;
        this.steps = steps.toArray(Step[]::new);
        this.equations = List.copyOf(equations);
        this.warnings = warnings;
    }

    /** @throws InputException at the first mistake */
    public static Model parse(List<String> lines, List<String> inputNames) {
        return new Parser(inputNames).parse(lines);
    }

    /** A name as an equation must spell it. */
    public static String quoted(String name) {
        return Token.PLAIN_NAME.matcher(name).matches() ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    public List<Equation> equations() {
        return equations;
    }

    public Optional<Equation> equation(String name) {
        return equations.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Every slot for one set of inputs. */
    public double[] evaluate(double[] inputValues) {
        double[] slots = Arrays.copyOf(inputValues, inputs + steps.length);
        for (int i = 0; i < steps.length; i++) {
            slots[inputs + i] = steps[i] instanceof Step.Calculation step
                    ? step.operation().apply(slots[step.first()], slots[step.second()])
                    : ((Step.Constant) steps[i]).value();
        }
        return slots;
    }

    /** @throws InputException at the first operation that has no finite result */
    public double[] evaluateStrictly(double[] inputValues) {
        double[] slots = evaluate(inputValues);
        for (int i = 0; i < steps.length; i++) {
            if (!Double.isFinite(slots[inputs + i]) && steps[i] instanceof Step.Calculation step) {
                String arguments = num(slots[step.first()])
                        + (step.operation().isBinary() ? " and " + num(slots[step.second()]) : "");
                boolean byZero = step.operation() == Operation.DIVIDE && slots[step.second()] == 0;
                throw step.source()
                        .problem("at the values of the inputs, "
                                + (byZero
                                        ? "this divides by zero"
                                        : "'" + step.source().text() + "' has no finite result for " + arguments));
            }
        }
        return slots;
    }

    /** The exact derivatives of an output by every input, in one sweep backwards over evaluated slots. */
    public double[] gradient(Equation output, double[] slots) {
        double[] derivatives = new double[slots.length];
        boolean[] reached = new boolean[slots.length];
        derivatives[output.slot()] = 1;
        reached[output.slot()] = true;
        for (int slot = output.slot(); slot >= inputs; slot--) {
            if (reached[slot] && steps[slot - inputs] instanceof Step.Calculation step) {
                double a = slots[step.first()];
                double b = slots[step.second()];
                derivatives[step.first()] +=
                        derivatives[slot] * step.operation().byFirst(a, b, slots[slot]);
                reached[step.first()] = true;
                if (step.operation().isBinary()) {
                    derivatives[step.second()] +=
                            derivatives[slot] * step.operation().bySecond(a, b, slots[slot]);
                    reached[step.second()] = true;
                }
            }
        }
        return Arrays.copyOf(derivatives, inputs);
    }

    /** Which inputs an output is calculated from, directly or through earlier lines. */
    public boolean[] dependencies(Equation output) {
        boolean[] reached = new boolean[inputs + steps.length];
        reached[output.slot()] = true;
        for (int slot = output.slot(); slot >= inputs; slot--) {
            if (reached[slot] && steps[slot - inputs] instanceof Step.Calculation step) {
                reached[step.first()] = true;
                reached[step.second()] = true;
            }
        }
        return Arrays.copyOf(reached, inputs);
    }

    /** Slots for evaluating many trials at once, with the constants filled in. */
    public double[][] newBlock(int trials) {
        double[][] block = new double[inputs + steps.length][trials];
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] instanceof Step.Constant constant) {
                Arrays.fill(block[inputs + i], constant.value());
            }
        }
        return block;
    }

    /** Fills a block whose inputs are set. */
    public void evaluate(double[][] block) {
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] instanceof Step.Calculation step) {
                step.operation().apply(block[step.first()], block[step.second()], block[inputs + i]);
            }
        }
    }

    /** Whether interval arithmetic proves that an output is finite for all inputs in a box. */
    public boolean isFiniteThroughout(Equation output, List<Interval> box) {
        Interval[] slots = Arrays.copyOf(box.toArray(Interval[]::new), inputs + steps.length);
        for (int i = 0; i < steps.length; i++) {
            slots[inputs + i] = steps[i] instanceof Step.Calculation step
                    ? Interval.enclosing(step.operation(), slots[step.first()], slots[step.second()])
                    : Interval.around(((Step.Constant) steps[i]).value(), 0);
        }
        return slots[output.slot()].isFinite();
    }
}
