package org.eluate.analysis.uncertainty.internal.model;

import org.apache.commons.math3.util.FastMath;

/** One step of arithmetic with its exact derivatives. FastMath gives the same bits on every machine; Math does not. */
enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    NEGATE,
    SQUARE,
    SQRT,
    ABS,
    EXP,
    LN,
    LOG10,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH;

    boolean isBinary() {
        return compareTo(MAX) <= 0;
    }

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> FastMath.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case NEGATE -> -a;
            case SQUARE -> a * a;
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case EXP -> FastMath.exp(a);
            case LN -> FastMath.log(a);
            case LOG10 -> FastMath.log10(a);
            case SIN -> FastMath.sin(a);
            case COS -> FastMath.cos(a);
            case TAN -> FastMath.tan(a);
            case ASIN -> FastMath.asin(a);
            case ACOS -> FastMath.acos(a);
            case ATAN -> FastMath.atan(a);
            case SINH -> FastMath.sinh(a);
            case COSH -> FastMath.cosh(a);
            case TANH -> FastMath.tanh(a);
        };
    }

    /** The four common operations have loops of their own, which the compiler turns into vector instructions. */
    void apply(double[] a, double[] b, double[] result) {
        switch (this) {
            case ADD -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = a[i] / b[i];
                }
            }
            default -> {
                for (int i = 0; i < result.length; i++) {
                    result[i] = apply(a[i], b[i]);
                }
            }
        }
    }

    /** The derivative of the result y by the first argument; NaN at a corner. */
    double byFirst(double a, double b, double y) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : b * FastMath.pow(a, b - 1);
            case MIN, MAX -> whenChosen(a, b, y);
            case NEGATE -> -1;
            case SQUARE -> 2 * a;
            case SQRT -> 0.5 / y;
            case ABS -> a / y;
            case EXP -> y;
            case LN -> 1 / a;
            case LOG10 -> 1 / (a * FastMath.log(10));
            case SIN -> FastMath.cos(a);
            case COS -> -FastMath.sin(a);
            case TAN -> 1 + y * y;
            case ASIN -> 1 / Math.sqrt(1 - a * a);
            case ACOS -> -1 / Math.sqrt(1 - a * a);
            case ATAN -> 1 / (1 + a * a);
            case SINH -> FastMath.cosh(a);
            case COSH -> FastMath.sinh(a);
            case TANH -> 1 / (FastMath.cosh(a) * FastMath.cosh(a));
        };
    }

    /** The derivative of the result y by the second argument. */
    double bySecond(double a, double b, double y) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -y / b;
            case POWER -> y == 0 ? 0 : y * FastMath.log(a);
            case MIN, MAX -> whenChosen(b, a, y);
            default -> 0;
        };
    }

    private static double whenChosen(double own, double other, double chosen) {
        return own == other ? Double.NaN : own == chosen ? 1 : 0;
    }
}
