package org.cifra.plan.yaml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.StreamSupport;
import org.cifra.input.Encodings;
import org.cifra.input.Fault;
import org.cifra.input.Limits;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.plan.source.InputFile;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * A plan's text and its tree of YAML nodes. The tree is only composed, never constructed: so no tag
 * builds an object, and every scalar stays the text that was typed.
 */
public record YamlFile(InputFile file, String text, Node root) {

  public static YamlFile read(Path path) {
    String shown = path.toString();
    byte[] bytes = bytes(path);

    String text = decode(bytes, shown);
    return new YamlFile(new InputFile(path, InputFile.sha256(bytes)), text, compose(text, shown));
  }

  private static byte[] bytes(Path path) {
    Place place = Place.of(path.toString());
    if (!Files.isRegularFile(path)) {
      String problem = Files.isDirectory(path) ? "this is a folder." : "there is no such file.";
      throw new Refusal(place, problem + " Give the path of a plan, such as trial.yaml.");
    }
    try {
      if (Files.size(path) > Limits.PLAN_BYTES) {
        throw new Refusal(
            place,
            "this file is over 1 MB, too large for a plan. Give the plan, which names the data.");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw new Refusal(place, "the plan cannot be read. Check the file's permissions.");
    }
  }

  private static String decode(byte[] bytes, String file) {
    try {
      Charset charset =
          Encodings.marked(bytes)
              .orElse(
                  Encodings.unmarked(new ByteArrayInputStream(bytes))
                      .orElse(StandardCharsets.UTF_8));
      return charset
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replaceFirst("^\\uFEFF", "")
          .replaceAll("\\r\\n?", "\n");
    } catch (IOException e) {
      throw new Refusal(Place.of(file), "the plan is not text in one encoding. Save it as UTF-8.");
    }
  }

  private static Node compose(String text, String file) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(Limits.YAML_NESTING);
    options.setMaxAliasesForCollections(Limits.YAML_ALIASES);
    options.setTagInspector(tag -> true); // Nothing is built; Value refuses each tag at its line.
    try {
      List<Node> documents =
          StreamSupport.stream(
                  new Yaml(options).composeAll(new StringReader(text)).spliterator(), false)
              .filter(document -> !document.getTag().equals(Tag.NULL))
              .toList();
      if (documents.size() > 1) {
        throw new Refusal(
            new Place(file, documents.get(1).getStartMark().getLine() + 1),
            "this follows a line of three dashes, which starts a second document. Remove that line,"
                + " or give each plan its own file.");
      }
      if (documents.isEmpty()) {
        throw new Refusal(
            Place.of(file), "the plan is empty. It needs \"format\", \"data\" and \"endpoints\".");
      }
      return documents.get(0);
    } catch (MarkedYAMLException e) {
      List<Fault> spaces = PastedText.misplacedSpaces(text, file);
      throw spaces.isEmpty() ? syntaxError(e, text, file) : new Refusal(spaces);
    } catch (ReaderException e) {
      throw new Refusal(
          new Place(file, lineAt(text, text.indexOf(e.getCodePoint()))),
          String.format(
              Locale.ROOT,
              "the character U+%04X is not allowed in YAML. Remove it.",
              e.getCodePoint()));
    } catch (YAMLException e) {
      throw new Refusal(
          Place.of(file),
          "the plan is too intricate to read (" + e.getMessage() + "). Simplify it.");
    }
  }

  private static Refusal syntaxError(MarkedYAMLException e, String text, String file) {
    Mark mark = e.getProblemMark() != null ? e.getProblemMark() : e.getContextMark();
    String line = text.lines().skip(mark.getLine()).findFirst().orElse("");
    Mark context = e.getContextMark();
    String opening =
        context == null ? "" : text.lines().skip(context.getLine()).findFirst().orElse("");
    // An escape is unknown or, at the end of a path, has swallowed the closing quote.
    if (context != null
        && String.valueOf(e.getContext()).contains("quoted scalar")
        && opening.matches(".*\".*\\\\.*")) {
      return new Refusal(new Place(file, context.getLine() + 1), PastedText.BACKSLASH);
    }
    if (context != null && opening.matches("\\s*[\\w-]+:\\S.*")) {
      return new Refusal(
          new Place(file, context.getLine() + 1),
          "not valid YAML at " + Fault.quote(opening.strip()) + ". Put a space after the colon.");
    }
    String since =
        context == null || context.getLine() == mark.getLine()
            ? ""
            : ", in the part that starts on line " + (context.getLine() + 1);
    String remedy =
        line.contains("\t")
            ? "Indent with spaces, not tabs."
            : "Check the brackets and the indentation, and put quotes around text that holds : # {"
                + " } [ ] or a comma.";
    return new Refusal(
        new Place(file, mark.getLine() + 1),
        "not valid YAML at "
            + Fault.quote(line.strip())
            + since
            + ": "
            + e.getProblem()
            + ". "
            + remedy);
  }

  private static int lineAt(String text, int position) {
    return 1 + (int) text.chars().limit(Math.max(0, position)).filter(c -> c == '\n').count();
  }
}
