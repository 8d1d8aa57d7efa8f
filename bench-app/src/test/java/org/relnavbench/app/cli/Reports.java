package org.relnavbench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.w3c.dom.NodeList;

/** Reads reports with parsers that are not ours. */
final class Reports {
    private Reports() {}

    /** Also checks what must hold of every page: well-formed, printable, and in need of nothing else. */
    static Document page(Path file) throws IOException {
        String html = Files.readString(Files.isDirectory(file) ? file.resolve("report.html") : file);
        Parser parser = Parser.htmlParser().setTrackErrors(5);
        Document page = parser.parseInput(html, "");
        assertThat(parser.getErrors()).isEmpty();
        assertThat(html.chars()
                        .filter(letter -> (letter != '\n' && Character.isISOControl(letter)) || letter == 0x202E))
                .isEmpty();
        assertThat(page.select("script, img, link, iframe, object, b, [src], [onerror], [onload]"))
                .isEmpty();
        assertThat(page.select("style"))
                .hasSize(2)
                .allSatisfy(style -> assertThat(style.data()).doesNotContain("url(", "@import"));
        assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        for (String link : page.select("[href]").eachAttr("href")) {
            assertThat(link.startsWith("./") || page.getElementById(link.substring(1)) != null)
                    .as(link)
                    .isTrue();
        }
        assertThat(page.select("path").eachAttr("d")).allMatch(path -> path.matches("[-MLHVhvz0-9. ]+"));
        assertThat(page.select("td, dd, text").eachText())
                .noneMatch(text -> text.matches("(?s).*\\b(NaN|Infinity|null|Optional)\\b.*"));
        return page;
    }

    static String verdict(Document page) {
        return page.select(".verdict strong").text();
    }

    /** The texts of each row of the tables in a section. */
    static List<List<String>> rows(Document page, String section) {
        return page.select("#" + section + " tbody tr").stream()
                .map(row -> row.children().stream().map(Element::text).toList())
                .toList();
    }

    /** What a CI server makes of each case of junit.xml, by its name: passed, or the element and its message. */
    static Map<String, String> cases(Path folder) throws Exception {
        org.w3c.dom.Element suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile())
                .getDocumentElement();
        Map<String, String> cases = new LinkedHashMap<>();
        NodeList all = suite.getElementsByTagName("testcase");
        for (int index = 0; index < all.getLength(); index++) {
            org.w3c.dom.Element each = (org.w3c.dom.Element) all.item(index);
            cases.put(each.getAttribute("name"), "passed");
            for (String kind : List.of("failure", "error", "skipped")) {
                if (each.getElementsByTagName(kind).item(0) instanceof org.w3c.dom.Element found) {
                    cases.put(each.getAttribute("name"), kind + ": " + found.getAttribute("message"));
                }
            }
        }
        assertThat(suite.getAttribute("tests")).isEqualTo(Integer.toString(cases.size()));
        Map.of("failures", "failure", "errors", "error", "skipped", "skipped")
                .forEach((attribute, kind) -> assertThat(Long.parseLong(suite.getAttribute(attribute)))
                        .isEqualTo(cases.values().stream()
                                .filter(text -> text.startsWith(kind))
                                .count()));
        return cases;
    }
}
