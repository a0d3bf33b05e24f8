package org.eluate.tables.parsing;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as instruments and people write them, with months as numbers or in English, Portuguese or German. */
public final class Dates {
    private static final int MOST_LENGTH = 64;
    private static final int FIRST_TWO_DIGIT_YEAR = 70;
    private static final List<String> MONTHS = List.of(
            "jan",
            "feb fev",
            "mar mär mrz",
            "apr abr",
            "may mai",
            "jun",
            "jul",
            "aug ago",
            "sep set",
            "oct out okt",
            "nov",
            "dec dez");
    private static final Pattern TIME = Pattern.compile(
            "(?:[t\\s,]+)(\\d{1,2})[:h](\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?\\s*(?:([ap])\\.?m\\.?)?\\s*(?:z|utc|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern DATE = Pattern.compile(
            "(?:\\p{L}+,? (?=\\p{L}|\\d+ \\p{L}))?(\\d{1,4}|\\p{L}{3,})([-/., ]+)(\\d{1,2}|\\p{L}{3,})[-/., ]+(\\d{1,4})\\.?"
                    + "(?:-(\\d\\d)-(\\d\\d)-(\\d\\d))?");

    private Dates() {}

    /**
     * A date with or without a time of day; a time zone is ignored.
     *
     * @param dayFirst how to read a date such as 03/04/2026; with points between its numbers the day is always first
     */
    public static Optional<LocalDateTime> parse(String text, boolean dayFirst) {
        if (text.length() > MOST_LENGTH) {
            return Optional.empty();
        }
        String rest = text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\u00a0\u202f]+(de )?", " ")
                .replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)\\b", "$1-$2-$3");
        try {
            LocalTime time = LocalTime.MIDNIGHT;
            Matcher clock = TIME.matcher(rest);
            if (clock.find()) {
                time = time(clock.group(1), clock.group(2), clock, 3);
                if (clock.group(4) != null) {
                    time = time.withHour(time.getHour() % 12 + (clock.group(4).equals("p") ? 12 : 0));
                }
                rest = rest.substring(0, clock.start());
            }
            Matcher date = DATE.matcher(rest);
            if (!date.matches()) {
                return Optional.empty();
            } else if (date.group(5) != null) {
                time = time(date.group(5), date.group(6), date, 7);
            }
            return Optional.of(date(date, dayFirst).atTime(time));
        } catch (DateTimeException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** An instrument's time stamp in ISO 8601 if it can be read in only one way, else as it is. */
    public static String iso(String text) {
        Optional<LocalDateTime> dayFirst = parse(text, true);
        Optional<LocalDateTime> monthFirst = parse(text, false);
        if (dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst)) {
            return text;
        }
        return dayFirst.or(() -> monthFirst)
                .map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format)
                .orElse(text);
    }

    /** A date in ISO 8601, without its time of day if that is midnight. */
    public static String plain(LocalDateTime date) {
        return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? date.toLocalDate().toString()
                : date.toString();
    }

    private static LocalTime time(String hour, String minute, Matcher match, int secondGroup) {
        String second = match.group(secondGroup);
        return LocalTime.of(
                Integer.parseInt(hour), Integer.parseInt(minute), second == null ? 0 : Integer.parseInt(second));
    }

    private static LocalDate date(Matcher date, boolean dayFirst) {
        String first = date.group(1);
        String second = date.group(3);
        String third = date.group(4);
        if (Character.isLetter(first.charAt(0))) {
            return date(third, first, second);
        } else if (first.length() == 4) {
            return date(first, second, third);
        }
        boolean dayIsFirst = dayFirst || date.group(2).startsWith(".") || Character.isLetter(second.charAt(0));
        return dayIsFirst ? date(third, second, first) : date(third, first, second);
    }

    private static LocalDate date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        if (year.length() % 2 != 0) {
            throw new DateTimeException("not a year: " + year);
        } else if (year.length() == 2) {
            number += number < FIRST_TWO_DIGIT_YEAR ? 2000 : 1900;
        }
        return LocalDate.of(number, month(month), Integer.parseInt(day));
    }

    private static int month(String text) {
        for (int i = 0; text.length() >= 3 && i < MONTHS.size(); i++) {
            if (MONTHS.get(i).contains(text.substring(0, 3))) {
                return i + 1;
            }
        }
        return Integer.parseInt(text);
    }
}
