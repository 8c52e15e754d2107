package org.cifra.job.check;

import java.io.IOException;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.input.Plural;
import org.cifra.job.Job;
import org.cifra.job.Rendered;
import org.cifra.job.ReportFile;
import org.cifra.job.ReportFolder;
import org.cifra.plan.HouseStyle;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Document;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Section;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.render.Csv;
import org.cifra.report.render.ResultsCsv;
import org.cifra.report.template.TemplateSet;
import org.cifra.report.topic.Tables;
import org.cifra.report.words.PageWords;
import org.cifra.report.words.Setting;
import org.cifra.report.words.Wording;

/** The record of a qualification: expected against obtained. */
public final class QualificationReport {
  private static final String LIST = "qualification.csv";
  private static final int MOST_FAILURES = 200;

  private QualificationReport() {}

  /** By the files' names. */
  public static Map<String, byte[]> files(Qualification qualification, ReportFolder destination)
      throws IOException {
    LocalDate date = Job.environmentDate().orElseGet(() -> LocalDate.now(ZoneOffset.UTC));
    Map<String, byte[]> files = new TreeMap<>();
    Document document = document(qualification, date);
    Rendered.of(
            document,
            document,
            TemplateSet.builtIn(),
            date,
            List.of(),
            List.of(ReportFile.HTML, ReportFile.PDF))
        .linearised(destination, "")
        .files()
        .forEach((name, content) -> files.put(name.replace("report", "qualification"), content));
    List<String> header =
        Stream.of(
                List.of("case"),
                ResultsCsv.HEADER.subList(0, ResultsCsv.KEY_COLUMNS),
                List.of("expected", "obtained", "tolerance", "result", "source"))
            .flatMap(List::stream)
            .toList();
    files.put(
        LIST,
        Csv.of(
            header,
            qualification.cases().stream()
                .flatMap(one -> one.comparisons().stream().map(value -> row(one, value)))));
    return files;
  }

  private static List<String> row(Qualification.Checked one, Qualification.Comparison value) {
    return Stream.of(
            List.of(one.name()),
            value.key(),
            List.of(
                value.expected(),
                value.obtained(),
                Decimals.exact(value.tolerance()),
                result(value),
                value.source()))
        .flatMap(List::stream)
        .toList();
  }

  private static Document document(Qualification qualification, LocalDate date) {
    List<Document.Fact> facts =
        List.of(
            new Document.Fact("Result", qualification.verdict()),
            new Document.Fact("Date", date.toString()),
            new Document.Fact("Java", properties("java.vendor", "java.runtime.version")),
            new Document.Fact("System", properties("os.name", "os.version", "os.arch")));
    List<Block> outcome =
        new ArrayList<>(
            List.of(
                new Block.Paragraph(
                    Text.leadIn(
                        qualification.verdict(),
                        "Each case is an example plan, which “cifra example” writes out. It was run"
                            + " on this machine from its files, and its results were compared with"
                            + " values from R or from a published table. A value passes if it"
                            + " differs by no more than its tolerance, or if neither side can"
                            + " estimate it (NE). The tables show, for each source and analysis,"
                            + " the value that used most of its tolerance; "
                            + LIST
                            + " has every value. Rows are named by their keys in results.csv. Only"
                            + " the analyses listed are covered: not Firth’s estimates, the open"
                            + " report’s projection, the net risks, or anything that rests on"
                            + " random draws."))));
    if (!qualification.failures().isEmpty()) {
      outcome.add(
          table(
              "failures",
              "The values that failed",
              "Up to the first " + MOST_FAILURES,
              List.of(
                  new Table.Group(
                      "",
                      qualification.failures().stream()
                          .limit(MOST_FAILURES)
                          .map(failure -> line(List.of(failure)))
                          .toList()))));
    }
    List<Block> cases =
        qualification.cases().stream().<Block>map(QualificationReport::table).toList();
    return new Document(
        "Qualification report",
        "Cifra " + Job.VERSION,
        new Document.Running("Cifra " + Job.VERSION + ": qualification", "", ""),
        HouseStyle.PLAIN,
        facts,
        List.of(),
        List.of(
            new Section("1", "Result", false, outcome, List.of()),
            new Section("2", "Expected against obtained", false, cases, List.of())),
        new Wording(TemplateSet.builtIn()).of(PageWords.class, Setting.NONE));
  }

  private static Table table(Qualification.Checked one) {
    List<Table.Group> groups = new ArrayList<>();
    grouped(one.comparisons(), Qualification.Comparison::source)
        .forEach(
            (source, values) ->
                groups.add(
                    new Table.Group(
                        source,
                        // A published table and an interim look have few values, and each is shown.
                        grouped(
                                values,
                                value ->
                                    source.startsWith("R") && !source.contains("rpact")
                                        ? value.key().get(2)
                                        : value.key().toString())
                            .values()
                            .stream()
                            .map(QualificationReport::line)
                            .toList())));
    return table(
        one.name(),
        "The case “" + one.name() + "”",
        Plural.of(one.comparisons().size(), "value"),
        groups);
  }

  private static Map<String, List<Qualification.Comparison>> grouped(
      List<Qualification.Comparison> values, Function<Qualification.Comparison, String> by) {
    return values.stream()
        .collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
  }

  private static Table table(String id, String title, String subjects, List<Table.Group> groups) {
    return new Table(
        new Exhibit.Caption(id, title, subjects),
        "Source, and the value shown",
        Tables.columns("", "Values", "Expected", "Obtained", "Tolerance", "Result"),
        groups,
        List.of());
  }

  private static Table.Line line(List<Qualification.Comparison> values) {
    Qualification.Comparison worst =
        Collections.max(values, Comparator.comparingDouble(Qualification.Comparison::share));
    return Table.Line.of(
        worst.key().stream()
            .skip(1)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", ")),
        Stream.of(
                String.valueOf(values.size()),
                digits(worst.expected(), 9),
                digits(worst.obtained(), 9),
                digits(Decimals.exact(worst.tolerance()), 2),
                result(worst))
            .map(Cell::text)
            .toList());
  }

  private static String digits(String value, int digits) {
    OptionalDouble number = Decimals.parse(value);
    return number.isEmpty()
        ? value
        : Decimals.exact(
            Decimals.decimal(number.getAsDouble()).round(new MathContext(digits)).doubleValue());
  }

  private static String result(Qualification.Comparison value) {
    return value.passes() ? "pass" : "FAIL";
  }

  private static String properties(String... names) {
    return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
  }
}
