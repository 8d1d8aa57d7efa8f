package org.relnavbench.app.campaign;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.relnavbench.app.results.StagedFile;
import org.relnavbench.app.scoring.Verdict;

/** A campaign as CI servers read it: a test case for each cell. */
final class JunitXml {
    private static final int PROBLEMS_SHOWN = 20;
    private static final Pattern NOT_XML = Pattern.compile("[^\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private record Case(String group, String name, Verdict verdict, List<String> lines) {}

    private JunitXml() {}

    static void write(Path file, CampaignResult result) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (CellResult cell : result.cells) {
            List<String> lines = new ArrayList<>(cell.explanation(PROBLEMS_SHOWN));
            Optional.ofNullable(cell.command()).ifPresent(lines::add);
            cases.add(new Case(cell.cell().setup().scenario(), cell.cell().id(), cell.verdict(), lines));
        }
        result.dropped.forEach(name ->
                cases.add(new Case("baseline", name, Verdict.FAIL, List.of("in the baseline, but no longer run"))));
        try (StagedFile staged = new StagedFile(file)) {
            try (Writer writer = Files.newBufferedWriter(staged.path())) {
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(writer);
                suite(xml, result, cases);
                xml.close();
            }
            staged.commit();
        } catch (XMLStreamException | IOException e) {
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    private static void suite(XMLStreamWriter xml, CampaignResult result, List<Case> cases) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                xml,
                "testsuite",
                "name",
                result.header.suite(),
                "tests",
                Integer.toString(cases.size()),
                "failures",
                count(cases, "failure"),
                "errors",
                count(cases, "error"),
                "skipped",
                count(cases, "skipped"));
        open(xml, "properties");
        open(xml, "property", "name", "source", "value", result.source());
        xml.writeEndElement();
        open(xml, "property", "name", "shard", "value", result.shard.toString());
        xml.writeEndElement();
        xml.writeEndElement();
        for (Case each : cases) {
            open(xml, "testcase", "classname", result.header.suite() + "." + each.group(), "name", each.name());
            if (each.verdict() != Verdict.PASS) {
                open(
                        xml,
                        element(each.verdict()),
                        "message",
                        each.lines().isEmpty()
                                ? "no requirements"
                                : each.lines().get(0));
                xml.writeCharacters(legal(String.join("\n", each.lines())));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
    }

    private static String element(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "";
            case NOT_JUDGED -> "skipped";
            case FAIL -> "failure";
            case ERROR, ABORTED -> "error";
        };
    }

    private static String count(List<Case> cases, String element) {
        return Long.toString(cases.stream()
                .filter(each -> element(each.verdict()).equals(element))
                .count());
    }

    /** @param attributes names and values in turn */
    private static void open(XMLStreamWriter xml, String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int index = 0; index < attributes.length; index += 2) {
            xml.writeAttribute(attributes[index], legal(attributes[index + 1]));
        }
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll(" ");
    }
}
