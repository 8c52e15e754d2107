package org.cifra.report.section;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.cifra.analysis.TrialResults;
import org.cifra.plan.Plan;
import org.cifra.report.document.Block;
import org.cifra.report.document.Document;
import org.cifra.report.document.Section;
import org.cifra.report.topic.ReportView;
import org.cifra.report.words.PageWords;
import org.cifra.report.words.Verbatim;
import org.cifra.report.words.WordsIn;
import org.jspecify.annotations.Nullable;

/** What the title page and the head of each page say. */
final class TitlePage {
  @WordsIn("title.ftl")
  interface Words {
    record Names(
        String study,
        String sponsor,
        String planVersion,
        String data,
        String cutoff,
        String date) {}

    record Heads(String kind, String header, String note, String banner) {}

    Names names();

    String file(Verbatim name, int rows);

    Heads heads(TrialResults.Audience audience, boolean designOnly, String id, String planVersion);
  }

  private static final int LONGEST_NAME = 32;

  private TitlePage() {}

  static Document document(
      ReportView report, @Nullable LocalDate date, List<Block> opening, List<Section> sections) {
    Plan plan = report.plan();
    Plan.Study study = plan.study();
    Words words = report.words(Words.class);
    Words.Names names = words.names();
    List<Document.Fact> facts = new ArrayList<>();
    facts.add(new Document.Fact(names.study(), study.id()));
    facts.add(new Document.Fact(names.sponsor(), study.sponsor()));
    facts.add(new Document.Fact(names.planVersion(), study.planVersion()));
    report
        .trial()
        .sources()
        .forEach(
            source ->
                facts.add(
                    new Document.Fact(
                        names.data(),
                        words.file(new Verbatim(source.file().name()), source.rows()))));
    plan.cutoff()
        .ifPresent(cutoff -> facts.add(new Document.Fact(names.cutoff(), cutoff.toString())));
    facts.add(new Document.Fact(names.date(), date == null ? "" : date.toString()));
    facts.removeIf(fact -> fact.value().isEmpty());
    Words.Heads heads =
        words.heads(
            report.audience(),
            Outline.designOnly(report),
            shortened(study.id()),
            shortened(study.planVersion()));
    return new Document(
        heads.kind(),
        study.title().isEmpty() ? study.id() : study.title(),
        new Document.Running(heads.header(), heads.note(), heads.banner()),
        plan.style(),
        facts,
        opening,
        sections,
        report.words(PageWords.class));
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }
}
