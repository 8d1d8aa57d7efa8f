package org.relnavbench.app.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads named columns from a table as spreadsheets save it: any of four separators, decimal commas, a title above the
 * header, empty rows, extra columns, any order and letter case.
 */
public final class CsvTable {
    private static final long LARGEST_FILE_BYTES = 256L << 20;
    private static final int MOST_TITLE_LINES = 50;
    private static final int LONGEST_HEADER_CHARS = 1 << 16;
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]{3,6}!)");

    private record Header(String separator, List<Integer> positions, int width, int line) {}

    /** One line's cells, by the index of their column in the list that was asked for. */
    public static final class Row {
        private final String place;
        private final List<String> columns;
        private final String[] cells;

        private Row(String place, List<String> columns, String[] cells) {
            this.place = place;
            this.columns = columns;
            this.cells = cells;
        }

        public String text(int column) {
            if (cells[column].isEmpty()) {
                throw error(column, "the value is missing");
            }
            return cells[column];
        }

        public double number(int column) {
            String text = text(column).replace('−', '-');
            if (!NUMBER.matcher(text).matches()) {
                throw error(column, "'" + text + "' is not a plain number");
            }
            return Double.parseDouble(text.replace(',', '.'));
        }

        public BadInputException error(int column, String cause) {
            return new BadInputException(place, columns.get(column) + ": " + cause);
        }
    }

    private CsvTable() {}

    public static void read(Path file, List<String> columns, Consumer<Row> rows) {
        try (BufferedReader reader = TextFile.open(file, LARGEST_FILE_BYTES)) {
            Header header = header(file, reader, columns);
            CSVParser parser = format(header.separator()).parse(reader);
            for (CSVRecord line : parser) {
                if (line.stream().allMatch(String::isBlank) || isComment(line.get(0))) {
                    continue;
                }
                String place = file + ", line " + (header.line() + parser.getCurrentLineNumber());
                // Unquoted decimal commas would otherwise shift every value into the wrong column.
                if (line.stream().skip(header.width()).anyMatch(cell -> !cell.isBlank())) {
                    throw new BadInputException(
                            place, "the row has " + line.size() + " cells, but the header only " + header.width());
                }
                String[] cells = new String[columns.size()];
                Arrays.setAll(
                        cells,
                        i -> header.positions().get(i) < line.size()
                                ? cell(line, header.positions().get(i))
                                : "");
                rows.accept(new Row(place, columns, cells));
            }
        } catch (UncheckedIOException e) {
            throw BadInputException.of(file, e.getCause() == null ? new IOException(e) : e.getCause());
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    /** Starts with #, but is not a spreadsheet's error, such as #N/A, in the first cell of a row. */
    public static boolean isComment(String text) {
        return text.startsWith("#") && !SPREADSHEET_ERROR.matcher(text).lookingAt();
    }

    private static String cell(CSVRecord line, int position) {
        return line.get(position).replace('\u00A0', ' ').strip();
    }

    private static CSVFormat format(String separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    private static Header header(Path file, BufferedReader reader, List<String> columns) throws IOException {
        List<String> fewestMissing = columns;
        for (int number = 1; number <= MOST_TITLE_LINES; number++) {
            String line = shortLine(reader);
            for (String separator : SEPARATORS) {
                List<String> names = Arrays.stream(line.split(Pattern.quote(separator), -1))
                        .map(CsvTable::columnName)
                        .toList();
                List<String> missing = columns.stream()
                        .filter(column -> !names.contains(columnName(column)))
                        .toList();
                if (missing.isEmpty()) {
                    List<Integer> positions = columns.stream()
                            .map(column -> names.indexOf(columnName(column)))
                            .toList();
                    return new Header(separator, positions, names.size(), number);
                }
                fewestMissing = missing.size() < fewestMissing.size() ? missing : fewestMissing;
            }
        }
        throw new BadInputException(
                file.toString(),
                "needs a header line with the columns " + String.join(",", columns)
                        + (fewestMissing.equals(columns) ? "" : "; it lacks " + String.join(",", fewestMissing)));
    }

    /** The next line, or the next piece of one that is too long to be a header; empty at the end. */
    private static String shortLine(BufferedReader reader) throws IOException {
        StringBuilder line = new StringBuilder();
        int next = reader.read();
        while (next >= 0 && next != '\n' && next != '\r' && line.length() < LONGEST_HEADER_CHARS) {
            line.append((char) next);
            next = reader.read();
        }
        reader.mark(1);
        if (next == '\r' && reader.read() != '\n') {
            reader.reset();
        }
        return line.toString();
    }

    /** The spelling in which two names of a column are compared. */
    public static String columnName(String text) {
        return Spelling.normal(text.replaceAll("[\"#()\\[\\]\u00A0]", " ")).replaceAll("\\s+", "-");
    }
}
