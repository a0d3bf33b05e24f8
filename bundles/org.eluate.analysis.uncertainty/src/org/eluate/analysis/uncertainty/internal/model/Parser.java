package org.eluate.analysis.uncertainty.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.analysis.uncertainty.ModelMistake;
import org.eluate.analysis.uncertainty.internal.model.Token.Kind;
import org.eluate.core.InputException;

/** Reads equations by recursive descent into steps of arithmetic. Each rule returns the slot of its value. */
final class Parser {
    private static final int MOST_EQUATIONS = 500;
    private static final int MOST_STEPS = 10_000;
    private static final int LONGEST_LINE = 100_000;
    private static final int DEEPEST_NESTING = 100;
    private static final int NAMES_IN_A_HINT = 12;
    private static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "π", Math.PI);

    private final List<String> inputs;
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Equation> equations = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> used = new LinkedHashSet<>();
    private List<Token> tokens = List.of();
    private int next;
    private int depth;

    Parser(List<String> inputs) {
        this.inputs = inputs;
        inputs.forEach(name -> slots.put(name, slots.size()));
    }

    Model parse(List<String> lines) {
        for (int line = 0; line < lines.size(); line++) {
            String text = lines.get(line);
            if (text.length() > LONGEST_LINE) {
                throw new ModelMistake(line, 0, "a line may have at most " + LONGEST_LINE + " characters").failure();
            }
            tokens = Token.split(text, line);
            next = 0;
            if (peek().kind() != Kind.END) {
                equation(text);
            }
        }
        return new Model(inputs.size(), steps, equations, List.copyOf(warnings));
    }

    private void equation(String text) {
        Token name = take();
        String unit = peek().kind() == Kind.UNIT ? take().text() : "";
        if (name.kind() != Kind.NAME || !accept("=")) {
            throw (name.kind() == Kind.NAME ? peek() : name)
                    .problem("an equation starts with the name of its result and '=', as in y = a * b / c");
        } else if (slots.containsKey(name.text())) {
            String owner = inputs.contains(name.text()) ? "an input" : "the result of an earlier line";
            throw name.problem("'" + name.text() + "' is " + owner + " already");
        } else if (equations.size() == MOST_EQUATIONS) {
            throw name.problem("a model may have at most " + MOST_EQUATIONS + " equations");
        }
        used.clear();
        int slot = sum();
        if (peek().kind() != Kind.END) {
            throw surplus(peek());
        }
        slots.put(name.text(), slot);
        equations.add(new Equation(name.text(), unit, text, slot, List.copyOf(used)));
    }

    private int sum() {
        int left = product();
        while (peek().is("+") || peek().is("-")) {
            Token sign = take();
            left = emit(sign.is("+") ? Operation.ADD : Operation.SUBTRACT, left, product(), sign);
        }
        return left;
    }

    private int product() {
        int left = signed();
        while (peek().is("*") || peek().is("/")) {
            Token sign = take();
            left = emit(sign.is("*") ? Operation.MULTIPLY : Operation.DIVIDE, left, signed(), sign);
        }
        return left;
    }

    private int signed() {
        Token first = peek();
        if (++depth > DEEPEST_NESTING) {
            throw first.problem("the equation is nested more than " + DEEPEST_NESTING + " deep");
        }
        int slot = accept("-") ? emit(Operation.NEGATE, signed(), first) : accept("+") ? signed() : power();
        depth--;
        return slot;
    }

    private int power() {
        int base = operand();
        Token sign = peek();
        if (accept("²") || accept("³")) {
            return emit(Operation.POWER, base, constant(sign.is("²") ? 2 : 3, sign), sign);
        }
        return accept("^") ? emit(Operation.POWER, base, signed(), sign) : base;
    }

    private int operand() {
        Token token = take();
        if (token.kind() == Kind.NUMBER) {
            return constant(Double.parseDouble(token.text()), token);
        } else if (token.kind() == Kind.NAME) {
            return peek().is("(") ? call(token) : quantity(token);
        } else if (token.is("(")) {
            int inner = sum();
            close(token);
            return inner;
        }
        throw token.problem("a number, a name or '(' is expected "
                + (token.kind() == Kind.END ? "before the line ends" : "instead of '" + token.text() + "'"));
    }

    private int quantity(Token name) {
        Integer slot = slots.get(name.text());
        if (slot != null) {
            used.add(name.text());
            return slot;
        }
        Double constant = CONSTANTS.get(name.text());
        if (constant != null) {
            return constant(constant, name);
        }
        throw name.problem(
                "'" + name.text() + "' is neither an input nor the result of an earlier line" + hint(name.text()));
    }

    private String hint(String unknown) {
        String list = inputs.stream().limit(NAMES_IN_A_HINT).map(Model::quoted).collect(Collectors.joining(", "));
        String known = inputs.isEmpty()
                ? ""
                : "; the inputs are " + list + (inputs.size() > NAMES_IN_A_HINT ? " and more" : "");
        return slots.keySet().stream()
                .filter(unknown::equalsIgnoreCase)
                .sorted()
                .findFirst()
                .map(similar -> "; did you mean '" + similar + "'?")
                .orElse(known);
    }

    private int call(Token name) {
        String function = name.text().toLowerCase(Locale.ROOT);
        Operation operation = Functions.operation(function)
                .orElseThrow(() -> name.problem(
                        slots.containsKey(name.text())
                                ? "'" + name.text() + "' is no function; write * to multiply"
                                : "there is no function '" + name.text() + "', only "
                                        + String.join(", ", Functions.NAMES)));
        List<Integer> arguments = arguments();
        if (function.equals("log")) {
            warnings.add("log() is taken as the natural logarithm. Write ln() or log10() to say which is meant.");
        }
        if (!operation.isBinary() && arguments.size() != 1 || operation == Operation.POWER && arguments.size() != 2) {
            String count = operation.isBinary() ? "two arguments" : "one argument";
            throw name.problem(function + " takes " + count + ", not " + arguments.size());
        } else if (!operation.isBinary()) {
            return emit(operation, arguments.get(0), name);
        }
        int result = arguments.get(0);
        for (int argument : arguments.subList(1, arguments.size())) {
            result = emit(operation, result, argument, name);
        }
        return function.equals("mean")
                ? emit(Operation.DIVIDE, result, constant(arguments.size(), name), name)
                : result;
    }

    private List<Integer> arguments() {
        Token opening = take();
        List<Integer> arguments = new ArrayList<>(List.of(sum()));
        while (peek().is(",")) {
            if (isDecimalComma()) {
                throw peek().problem("write decimals with a point, or put a space after a comma that parts arguments");
            }
            take();
            arguments.add(sum());
        }
        close(opening);
        return arguments;
    }

    private void close(Token opening) {
        if (!accept(")")) {
            throw peek().kind() == Kind.END ? opening.problem("this '(' is never closed") : surplus(peek());
        }
    }

    private InputException surplus(Token token) {
        if (token.is(")")) {
            return token.problem("this ')' closes nothing");
        } else if (isDecimalComma()) {
            return token.problem("write decimals with a point");
        } else if (token.is("=") || token.is(",")) {
            return token.problem("each equation needs a line of its own");
        } else if (token.kind() == Kind.UNIT) {
            return token.problem("square brackets hold the unit before '='; group terms with ( )");
        }
        return token.problem("an operator such as * is missing before '" + token.text() + "'");
    }

    private boolean isDecimalComma() {
        if (!peek().is(",")) {
            return false;
        }
        Token before = tokens.get(next - 1);
        Token after = tokens.get(next + 1);
        return before.kind() == Kind.NUMBER && after.kind() == Kind.NUMBER && after.start() - before.end() == 1;
    }

    private int constant(double value, Token source) {
        if (Double.isInfinite(value)) {
            throw source.problem("'" + source.text() + "' is too large");
        }
        return add(new Step.Constant(value), source);
    }

    private int emit(Operation operation, int argument, Token source) {
        return add(new Step.Calculation(operation, argument, argument, source), source);
    }

    private int emit(Operation operation, int first, int second, Token source) {
        boolean byTwo =
                second >= inputs.size() && steps.get(second - inputs.size()).equals(new Step.Constant(2));
        if (operation == Operation.POWER && byTwo || operation == Operation.MULTIPLY && first == second) {
            return emit(Operation.SQUARE, first, source);
        }
        return add(new Step.Calculation(operation, first, second, source), source);
    }

    private int add(Step step, Token source) {
        if (steps.size() == MOST_STEPS) {
            throw source.problem("a model may have at most " + MOST_STEPS + " numbers and operations");
        }
        steps.add(step);
        return inputs.size() + steps.size() - 1;
    }

    private Token peek() {
        return tokens.get(Math.min(next, tokens.size() - 1));
    }

    private Token take() {
        Token token = peek();
        next++;
        return token;
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            next++;
        }
        return found;
    }
}
